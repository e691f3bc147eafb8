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
import dev.matchline.trace.Waveform.Change;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdWriterTest {
  private static final long PERIOD_PS = 4000;

  private final Circuit circuit = new Circuit(Frequency.parse("250 MHz"));
  private final Scope top = circuit.scope("engine");
  private final Script script = Script.in(top);

  private String write(CycleWindow window, String... globs) {
    var out = new StringWriter();
    var writer = new VcdWriter(out, circuit.frequency(), window, SignalFilter.of(List.of(globs)));
    circuit.tracer().listen(List.of(writer), window);
    Scheduler.DEFAULT.run(circuit, () -> true);
    return out.toString();
  }

  @Test
  void writesOnlyChangesAndEachScopeOnce() {
    Signal hit = top.child("tcam").flag("hit");
    Signal level = top.register("level", 3);
    Signal row = top.child("tcam").bus("row", 8);
    script.at(0, hit::raise).at(1, hit::raise).at(1, () -> row.drive(5));
    script.at(1, () -> level.drive(2)).at(2, () -> level.drive(2));

    assertThat(write(CycleWindow.ALL))
        .isEqualTo(
            """
            $version Matchline $end
            $timescale 1 ps $end
            $scope module top $end
            $var reg 1 ! clk $end
            $scope module engine $end
            $var reg 3 # level [2:0] $end
            $scope module tcam $end
            $var wire 1 " hit $end
            $var wire 8 $ row [7:0] $end
            $upscope $end
            $upscope $end
            $upscope $end
            $enddefinitions $end
            #0
            $dumpvars
            1!
            1"
            b0 #
            bz $
            $end
            #2000
            0!
            #4000
            1!
            b10 #
            b101 $
            #6000
            0!
            #8000
            1!
            0"
            bz $
            #10000
            0!
            #12000
            """);
  }

  @Test
  void keepsTheClockButNoScopeThatTheFilterEmpties() {
    top.child("tcam").flag("hit");
    top.child("sram").flag("read");

    String text = write(CycleWindow.ALL, "hit");

    assertThat(Waveform.parse(text).paths()).containsExactly("clk", "engine.tcam.hit");
    assertThat(text).doesNotContain("sram");
  }

  @ParameterizedTest
  @CsvSource({"1000, 1002", "1001, 3", "75000000000, 3"})
  void holdsTheClockLowOnlyAcrossLongGaps(long gap, int edges) {
    Signal hit = top.flag("hit");
    script.at(0, hit::raise).at(gap + 1, hit::raise);

    Waveform waveform = Waveform.parse(write(CycleWindow.ALL));

    long again = (gap + 1) * PERIOD_PS;
    assertThat(waveform.rises("clk")).hasSize(edges).endsWith(again);
    assertThat(waveform.changes("engine.hit"))
        .containsExactly(
            new Change(0, "1"),
            new Change(PERIOD_PS, "0"),
            new Change(again, "1"),
            new Change(again + PERIOD_PS, "0"));
  }

  @Test
  void aLateWindowStartsWithTheValuesOfItsFirstCycle() {
    Signal level = top.register("level", 4);
    Signal row = top.bus("row", 2);
    script.at(3, () -> level.drive(9)).at(9, () -> row.drive(1)).at(50, () -> level.drive(1));

    Waveform waveform = Waveform.parse(write(new CycleWindow(10, 11)));

    assertThat(waveform.changes("engine.level")).containsExactly(new Change(40_000, "1001"));
    assertThat(waveform.changes("engine.row")).containsExactly(new Change(40_000, "zz"));
    assertThat(waveform.endPs()).isEqualTo(48_000);
  }

  @Test
  void aWindowBeyondTheRunShowsTheFinalState(@TempDir Path directory) {
    Signal level = top.register("level", 4);
    script.at(3, () -> level.drive(9));
    Path file = directory.resolve("late.vcd");
    OutputFile.write(file, write(new CycleWindow(Long.MAX_VALUE, Long.MAX_VALUE)));

    Waveform waveform = Waveform.read(file);

    assertThat(waveform.number("engine.level", 4 * PERIOD_PS)).isEqualTo(9);
    assertThat(waveform.rises("clk")).isEmpty();
    GtkWave.assertSurvivesRoundTrip(file, directory);
  }

  @Test
  void namesArePlainAndNoVectorIsEmpty() {
    top.child("São Paulo").bus("1st", 0);

    Waveform waveform = Waveform.parse(write(CycleWindow.ALL));

    assertThat(waveform.value("engine.S_o_Paulo._1st", 0)).isEqualTo("z");
  }

  @Test
  void codesAreDense() {
    int oneOrTwoCharacters = 94 + 94 * 94;
    IntStream.range(0, oneOrTwoCharacters).forEach(i -> top.flag("f" + i));

    String text = write(CycleWindow.ALL);

    assertThat(Waveform.parse(text).paths()).hasSize(oneOrTwoCharacters + 1);
    assertThat(text.lines().filter(line -> line.matches("\\$var wire 1 [!-~]{3} .*"))).hasSize(1);
  }
}
