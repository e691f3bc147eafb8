package dev.matchline.drive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.Shared;
import dev.matchline.hardware.RandomWords;
import dev.matchline.io.TextInput;
import dev.matchline.sim.CycleWindow;
import dev.matchline.spec.InputException;
import dev.matchline.trace.GtkWave;
import dev.matchline.trace.TraceRequest;
import dev.matchline.trace.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcamDriveTest {
  private static final long CYCLE_PS = 4000;

  @TempDir Path directory;

  @Test
  void printsALineForEachSearch() throws IOException {
    Path stimulus =
        file(
            """
            # Comments and empty lines take no cycle.
            search 1011

            write 2 10*1  # an entry with a wildcard
            search 1011
            write\t0   1***
            search *011
            clear 0
            search 1001\
            """);

    assertThat(drive(4, 4, stimulus, null)).containsExactly("miss", "hit 2", "multi 0", "hit 2");
  }

  @Test
  void anEmptyStimulusPrintsNothing() throws IOException {
    assertThat(drive(4, 4, file(""), directory.resolve("empty.vcd"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"13, 7", "150, 100"})
  void printsTheSameLinesAsTheRtlTcam(int rows, int width) throws IOException {
    Path peer = Shared.file("peer/rtl-tcam");
    Shared.program("verilator");
    Path stimulus = randomStimulus(rows, width, 5000);
    Path lines = directory.resolve("rtl.out");
    Path log = directory.resolve("rtl.log");
    var rtl = new ProcessBuilder(peer.toString(), Integer.toString(rows), Integer.toString(width));
    rtl.redirectInput(stimulus.toFile()).redirectOutput(lines.toFile()).redirectError(log.toFile());
    int status = rtl.start().onExit().join().exitValue();
    assertThat(status).as(Files.readString(log)).isZero();
    List<String> expected = Files.readAllLines(lines);

    assertThat(drive(rows, width, stimulus, null)).isEqualTo(expected);
    for (String kind : List.of("miss", "hit", "multi")) {
      assertThat(expected).filteredOn(line -> line.startsWith(kind)).hasSizeGreaterThan(200);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          write 4 1010        | expected a row from 0 to 3, found 4
          clear -1            | expected a row from 0 to 3, found -1
          clear 99999999999   | expected a row from 0 to 3, found 99999999999
          search 101          | expected a word of 4 digits, found 3
          write 0 10x1        | a word is made of 0, 1 and *, not 'x'
          find 1010           | expected 'write ROW WORD', 'search WORD' or 'clear ROW', found 'find 1010'
          write 1010          | expected 'write ROW WORD', 'search WORD' or 'clear ROW', found 'write 1010'
          """)
  void anErrorNamesFileAndLineAndLeavesNoWaveform(String line, String cause) throws IOException {
    Path stimulus = file("search 0000\n\n# comment\n" + line + "\nsearch 0000\n");
    Path vcd = directory.resolve("tcam.vcd");

    assertThatThrownBy(() -> drive(4, 4, stimulus, vcd))
        .isInstanceOf(InputException.class)
        .hasMessage(stimulus + ":4: " + cause);
    assertThat(vcd).doesNotExist();
  }

  @Test
  void theWaveformShowsEachResultInTheCycleAfterItsKey() throws IOException {
    Path vcd = directory.resolve("tcam.vcd");
    drive(4, 4, file("write 1 10*1\nwrite 3 1***\n# no cycle\nsearch 1*11\nsearch 0000\n"), vcd);

    Waveform wave = Waveform.read(vcd);
    assertThat(wave.value("tcam.write_care", 0)).isEqualTo("1101");
    assertThat(wave.value("tcam.key_care", 2 * CYCLE_PS)).isEqualTo("1011");
    assertThat(wave.value("tcam.match_lines", 3 * CYCLE_PS)).isEqualTo("1010");
    assertThat(wave.rises("tcam.multi_match")).containsExactly(3 * CYCLE_PS);
    assertThat(wave.number("tcam.row", 3 * CYCLE_PS)).isEqualTo(1);
    assertThat(wave.number("tcam.hit", 4 * CYCLE_PS)).isZero();
  }

  @Test
  void theWaveformSurvivesGtkWave() throws IOException {
    Path vcd = directory.resolve("tcam.vcd");
    drive(70, 100, randomStimulus(70, 100, 300), vcd);

    assertThat(Waveform.read(vcd).rises("tcam.multi_match")).isNotEmpty();
    GtkWave.assertSurvivesRoundTrip(vcd, directory);
  }

  private Path randomStimulus(int rows, int width, int operations) throws IOException {
    var random = new Random(1);
    var words = new RandomWords(random, width, 1 + rows / 3);
    var text = new StringJoiner("\n", "", "\n");
    for (int i = 0; i < operations; i++) {
      text.add(
          switch (random.nextInt(6)) {
            case 0 -> "clear " + random.nextInt(rows);
            case 1 -> "write " + random.nextInt(rows) + " " + words.next();
            default -> "search " + words.next();
          });
    }
    return file(text.toString());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("stimulus.txt"), text);
  }

  private static List<String> drive(int rows, int width, Path stimulus, Path vcd) {
    var lines = new ArrayList<String>();
    try (TextInput input = TextInput.open(stimulus)) {
      TcamDrive.run(
          rows, width, input, new TraceRequest(vcd, null, CycleWindow.ALL, List.of()), lines::add);
    }
    return lines;
  }
}
