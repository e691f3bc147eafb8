package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.trace.GtkWave;
import dev.matchline.trace.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps each scenario in waveforms/ true to the simulator, its save file and the README. */
final class WaveformsTest {
  private static final Path FOLDER = Path.of("waveforms");
  private static final String OPTIONS = "# options:";
  private static final long CYCLE_PS = 1000;

  @TempDir Path scratch;

  static List<String> scenarios() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .map(name -> name.replace(".yaml", ""))
          .sorted()
          .toList();
    }
  }

  private Path simulate(String name) throws IOException {
    Path config = FOLDER.resolve(name + ".yaml");
    Path vcd = scratch.resolve(name + ".vcd");
    var arguments = new ArrayList<Object>(List.of("run", config, "--vcd", vcd));
    String firstLine = Files.readAllLines(config).get(0);
    if (firstLine.startsWith(OPTIONS)) {
      arguments.addAll(List.of(firstLine.substring(OPTIONS.length()).strip().split(" +", -1)));
    }
    Invocation.of(arguments.toArray()).succeeds();
    return vcd;
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theVcdIsWhatItsConfigGives(String name) throws IOException {
    Path kept = FOLDER.resolve(name + ".vcd");
    Path fresh = simulate(name);
    if (System.getProperty("matchline.regenerate") != null) {
      Files.write(kept, Files.readAllBytes(fresh));
    }

    assertThat(Files.mismatch(kept, fresh))
        .as("the first stale byte of %s, which -Dmatchline.regenerate renews", kept)
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void gtkWaveReadsTheSameValues(String name) throws IOException {
    GtkWave.assertSurvivesRoundTrip(simulate(name), scratch);
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theSaveFileNamesTheVcdAndSignalsInIt(String name) throws IOException {
    Waveform waveform = Waveform.read(simulate(name));
    List<String> lines = Files.readAllLines(FOLDER.resolve(name + ".gtkw"));

    // GTKWave finds the VCD from another directory only if it has both lines.
    assertThat(lines)
        .contains("[dumpfile] \"./" + name + ".vcd\"", "[savefile] \"./" + name + ".gtkw\"");
    assertThat(lines)
        .filteredOn(line -> !line.matches("[\\[*@-].*"))
        .isNotEmpty()
        .isSubsetOf(waveform.paths().stream().map(path -> savedName(waveform, path)).toList());
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void itShowsWhatTheManualSays(String name) throws IOException {
    Waveform waveform = Waveform.read(simulate(name));
    String saved = Files.readString(FOLDER.resolve(name + ".gtkw"));
    List<List<String>> rows =
        name.equals("caesar-backup")
            ? Markdown.rows(Path.of("docs/tutorial.md"), "## 4. Follow it in the waveform")
            : Markdown.rows(FOLDER.resolve("README.md"), "## " + name);

    assertThat(rows).isNotEmpty();
    for (List<String> row : rows) {
      long cycle = Long.parseLong(row.get(0));
      for (String claim : Markdown.code(row.get(1))) {
        String[] sides = claim.split("=", 2);
        String path = pathEndingIn(waveform, sides[0]);
        assertThat(saved).contains(savedName(waveform, path) + "\n");
        assertThat(waveform.number(path, cycle * CYCLE_PS))
            .as("%s in cycle %d", path, cycle)
            .isEqualTo(number(sides[1]));
      }
    }
  }

  private static long number(String text) {
    return text.startsWith("0b") ? Long.parseLong(text.substring(2), 2) : Long.parseLong(text);
  }

  private static String pathEndingIn(Waveform waveform, String names) {
    List<String> paths =
        waveform.paths().stream().filter(path -> ("." + path).endsWith("." + names)).toList();
    assertThat(paths).as("signals called %s", names).hasSize(1);
    return paths.get(0);
  }

  private static String savedName(Waveform waveform, String path) {
    int width = waveform.changes(path).get(0).value().length();
    return "top." + path + (width == 1 ? "" : "[" + (width - 1) + ":0]");
  }
}
