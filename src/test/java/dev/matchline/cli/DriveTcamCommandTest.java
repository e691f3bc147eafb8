package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.trace.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DriveTcamCommandTest {
  private static final String STIMULUS =
      """
      write 0 10*1
      write 2 1***
      search 1011 # both rows

      clear 0
      search 1011
      search 0***
      """;

  @TempDir Path directory;

  private Invocation drive(String stimulus, Object... options) throws IOException {
    Path file = Files.writeString(directory.resolve("stimulus"), stimulus);
    return Invocation.of(
        Stream.concat(Stream.of("drive", "tcam", "--rows=4", "--width=4", file), Stream.of(options))
            .toArray());
  }

  @Test
  void eachSearchPrintsALine() throws IOException {
    assertThat(drive(STIMULUS).succeeds()).isEqualTo("multi 0\nhit 2\nmiss\n");
  }

  @Test
  void theWaveformShowsAResultOneCycleAfterItsSearch() throws IOException {
    Path vcd = directory.resolve("tcam.vcd");

    drive(STIMULUS, "--vcd", vcd).succeeds();

    assertThat(Waveform.read(vcd).rises("tcam.search")).startsWith(2 * 4000L);
    assertThat(Waveform.read(vcd).rises("tcam.multi_match")).containsExactly(3 * 4000L);
  }

  @ParameterizedTest
  @CsvSource({"write 4 0000, a row from 0 to 3", "search 101, 4 digits", "find 1011, 'find'"})
  void aBadLineIsGivenWithItsNumber(String line, String explanation) throws IOException {
    drive("clear 0\n" + line).isRefused("stimulus:2", explanation);
  }

  @Test
  void badArgumentsAreRefused() throws IOException {
    Invocation.of("drive", "tcam", "--rows=0", "--width=4", "any").isRefused("--rows", "found 0");
    Invocation.of("drive", "tcam", "--rows=4", "any").isRefused("--width");
    Invocation.of("drive", "tcam", "--rows=4", "--width=4", "absent").isRefused("no such file");
    drive(STIMULUS, "--vcd", directory.resolve("stimulus")).isRefused("the stimulus and --vcd");
  }
}
