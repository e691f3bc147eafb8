package dev.matchline.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Frequency;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TracerTest {
  private final Circuit circuit = new Circuit(Frequency.parse("1 GHz"));
  private final Scope top = circuit.scope("top");
  private final Signal flag = top.flag("flag");
  private final Signal bus = top.bus("bus", 8);
  private final Signal register = top.register("register", 8);
  private final Script script = Script.in(top);

  private List<String> run(CycleWindow window) {
    Recorder recorder = Recorder.of(circuit, window);
    Scheduler.DEFAULT.run(circuit, () -> true);
    return recorder.lines;
  }

  @Test
  void reportsByCycleAndThenByDeclaration() {
    script.at(0, () -> bus.driveAfter(2, 7)).at(0, () -> register.driveAfter(9, 1));
    script.at(2, () -> top.event("done", 5, () -> "")).at(2, flag::raise);

    assertThat(run(CycleWindow.ALL))
        .containsExactly(
            "2 top.flag [1]", "2 top.bus [7]", "2 top done 5", "9 top.register [1]", "3 end");
  }

  @Test
  void reportsOnlyRegistersBeforeTheWindowAndNothingAfter() {
    for (long cycle : new long[] {4, 5, 7}) {
      script.at(cycle, flag::raise).at(cycle, () -> register.drive(cycle));
    }

    assertThat(run(new CycleWindow(5, 6)))
        .containsExactly("4 top.register [4]", "5 top.flag [1]", "5 top.register [5]", "8 end");
  }

  @Test
  void copiesWideValuesAndIgnoresNegativeOnes() {
    long[] words = {1, 2};
    script.at(0, () -> bus.drive(words)).at(0, () -> words[0] = 9).at(1, () -> bus.drive(-1));

    assertThat(run(CycleWindow.ALL)).containsExactly("0 top.bus [1, 2]", "2 end");
  }

  @Test
  void asksForNoDetailOutsideTheWindow() {
    Supplier<String> detail =
        () -> {
          throw new AssertionError("asked for a detail that nobody reads");
        };
    script.at(0, () -> top.event("early", 0, detail)).at(2, () -> top.event("late", 0, detail));

    assertThat(run(new CycleWindow(1, 1))).containsExactly("3 end");
  }

  /** So a trace of any length takes constant memory. */
  @Test
  void deliversEachCycleAsItEndsAndEqualsInTheOrderMade() {
    Recorder recorder = Recorder.of(circuit, CycleWindow.ALL);
    var heardByNextCycle = new ArrayList<String>();
    IntStream.range(0, 4).forEach(value -> script.at(0, () -> bus.drive(value)));
    IntStream.range(0, 4)
        .forEach(packet -> script.at(0, () -> top.event("seen", packet, () -> "")));
    script.at(1, () -> heardByNextCycle.addAll(recorder.lines));

    Scheduler.DEFAULT.run(circuit, () -> true);

    assertThat(heardByNextCycle)
        .containsExactly(
            "0 top.bus [0]",
            "0 top.bus [1]",
            "0 top.bus [2]",
            "0 top.bus [3]",
            "0 top seen 0",
            "0 top seen 1",
            "0 top seen 2",
            "0 top seen 3");
  }
}
