package dev.matchline.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.io.OutputFile;
import dev.matchline.sim.Circuit;
import dev.matchline.sim.CycleWindow;
import dev.matchline.sim.Scheduler;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Script;
import dev.matchline.sim.Signal;
import dev.matchline.spec.Frequency;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdRoundTripTest {
  private static final int CYCLES = 60;
  private static final int MAX_DELAY = 3;

  /** A circuit that drives random signals at random, and a plain record of what it drove. */
  private static final class Stimulus {
    final Circuit circuit = new Circuit(Frequency.parse("333 MHz"));
    final Map<Signal, NavigableMap<Long, BigInteger>> driven = new LinkedHashMap<>();

    Stimulus(long seed, int signals) {
      var random = new Random(seed);
      Script script = Script.in(circuit.scope("script")).at(CYCLES - 1, () -> {});
      for (int i = 0; i < signals; i++) {
        Signal signal = declare("s" + i, random);
        var values = new TreeMap<Long, BigInteger>();
        driven.put(signal, values);
        for (long cycle = random.nextInt(9); cycle < CYCLES; cycle += random.nextInt(6)) {
          int delay = random.nextInt(MAX_DELAY + 1);
          long[] words = random.longs(random.nextInt(4), 0, 3).toArray();
          if (random.nextBoolean()) {
            Arrays.setAll(words, word -> random.nextLong());
          }
          script.at(cycle, () -> signal.driveAfter(delay, words));
          values.put(cycle + delay, number(words));
        }
      }
    }

    private Signal declare(String name, Random random) {
      Scope outer = circuit.scope("outer" + random.nextInt(2));
      Scope scope = random.nextBoolean() ? outer : outer.child("inner" + random.nextInt(2));
      int width = List.of(1, 2, 63, 64, 65, 128, 144).get(random.nextInt(7));
      return switch (random.nextInt(3)) {
        case 0 -> scope.flag(name);
        case 1 -> scope.bus(name, width);
        default -> scope.register(name, width);
      };
    }

    private static BigInteger number(long[] words) {
      return new BigInteger(1, reversed(BitSet.valueOf(words).toByteArray()));
    }

    private static byte[] reversed(byte[] bytes) {
      byte[] reversed = new byte[bytes.length];
      for (int i = 0; i < bytes.length; i++) {
        reversed[i] = bytes[bytes.length - 1 - i];
      }
      return reversed;
    }

    String expected(Signal signal, long cycle) {
      Map.Entry<Long, BigInteger> last = driven.get(signal).floorEntry(cycle);
      if (last == null || (last.getKey() < cycle && signal.kind() != Signal.Kind.REGISTER)) {
        return (signal.kind() == Signal.Kind.BUS ? "z" : "0").repeat(signal.width());
      }
      String digits = "0".repeat(signal.width()) + last.getValue().toString(2);
      return digits.substring(digits.length() - signal.width());
    }

    String write(CycleWindow window) {
      var out = new StringWriter();
      var writer = new VcdWriter(out, circuit.frequency(), window, SignalFilter.of(List.of()));
      circuit.tracer().listen(List.of(writer), window);
      Scheduler.DEFAULT.run(circuit, () -> true);
      return out.toString();
    }
  }

  @Property(seed = "2")
  void whatIsDrivenIsReadBackInAnyWindow(
      @ForAll long seed,
      @ForAll @IntRange(max = CYCLES - 1) int first,
      @ForAll @IntRange(max = 2 * CYCLES) int length) {
    var stimulus = new Stimulus(seed, 8);

    Waveform waveform = Waveform.parse(stimulus.write(new CycleWindow(first, first + length)));

    for (Signal signal : stimulus.driven.keySet()) {
      for (long cycle = first; cycle <= first + length; cycle++) {
        assertThat(waveform.value(signal.path(), cycle * 1_000_000 / 333))
            .as("%s in cycle %d", signal.path(), cycle)
            .isEqualTo(stimulus.expected(signal, cycle));
      }
      List<Waveform.Change> changes = waveform.changes(signal.path());
      for (int i = 1; i < changes.size(); i++) {
        assertThat(changes.get(i).value()).isNotEqualTo(changes.get(i - 1).value());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1000", "17, 40"})
  void gtkWaveReadsTheSameValues(long first, long last, @TempDir Path directory) {
    Path file = directory.resolve("random.vcd");
    OutputFile.write(file, new Stimulus(3, 200).write(new CycleWindow(first, last)));

    GtkWave.assertSurvivesRoundTrip(file, directory);
  }
}
