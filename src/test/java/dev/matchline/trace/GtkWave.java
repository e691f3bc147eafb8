package dev.matchline.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Checks waveforms with the converters that come with GTKWave. */
public final class GtkWave {
  private GtkWave() {}

  /** Asserts that a file has the same signals and values after vcd2fst and fst2vcd. */
  public static void assertSurvivesRoundTrip(Path vcd, Path scratchDirectory) {
    Path fst = scratchDirectory.resolve("round-trip.fst");
    Path back = scratchDirectory.resolve("round-trip.vcd");
    run("vcd2fst", "-v", vcd, "-f", fst);
    run("fst2vcd", "-f", fst, "-o", back);

    Waveform before = Waveform.read(vcd);
    Waveform after = Waveform.read(back);
    assertThat(after.paths()).isEqualTo(before.paths());
    for (String path : before.paths()) {
      assertThat(after.changes(path)).as(path).isEqualTo(before.changes(path));
    }
  }

  private static void run(String program, String inFlag, Path in, String outFlag, Path out) {
    String executable = Shared.program(program).toString();
    try {
      Process process =
          new ProcessBuilder(executable, inFlag, in.toString(), outFlag, out.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as("%s: %s", program, output).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
