package dev.matchline.bench;

import dev.matchline.io.OutputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The real table and the RTL TCAM, in the folder that MATCHLINE_SHARED names. Both may be absent.
 */
final class Peers {
  private static final int RTL_SEARCHES = 20_000;

  private final Shell shell;
  private final Path folder =
      Path.of(System.getenv().getOrDefault("MATCHLINE_SHARED", "../shared"));
  private final Path table = folder.resolve("data/routes/ipasn_20080501_v12.dat.gz");

  Peers(Shell shell) {
    this.shell = shell;
  }

  /**
   * Returns the overrides for the /24s of the 2008 table, or none for the configs' synthetic one.
   */
  List<String> table() {
    return wholeTable()
        .map(file -> List.of(file, "workload.routes.only_length=24"))
        .orElse(List.of());
  }

  /** Returns the override for all prefixes of the 2008 table, if that is there. */
  Optional<String> wholeTable() {
    return Optional.of(table)
        .filter(Files::exists)
        .map(file -> "workload.routes.file=" + file.toAbsolutePath());
  }

  /** Returns a file from caesar-stimulus, if that is there. */
  Optional<Path> stimulus(int rows, int searches) {
    Path generator = folder.resolve("peer/caesar-stimulus");
    Path file = shell.file("stimulus-" + rows + "-" + searches);
    if (Files.isExecutable(generator) && !Files.exists(file)) {
      OutputFile.write(
          file,
          shell.run(new ProcessBuilder(generator.toString(), "" + rows, "" + searches)).out());
    }
    return Optional.of(file).filter(Files::exists);
  }

  /**
   * Returns the RTL TCAM's searches a second as it reports them, or NaN without it or Verilator.
   */
  double rtlRate(int rows) {
    Path rtl = folder.resolve("peer/rtl-tcam");
    Optional<Path> stimulus = stimulus(rows, RTL_SEARCHES);
    if (!Files.isExecutable(rtl) || stimulus.isEmpty() || !isOnPath("verilator")) {
      return Double.NaN;
    }
    var command = new ProcessBuilder(rtl.toString(), "" + rows, "" + TcamSearch.WIDTH);
    String report = shell.run(command.redirectInput(stimulus.get().toFile())).err().strip();
    return Double.parseDouble(report.replaceFirst("(?s).*?(\\d+) searches/s$", "$1"));
  }

  static boolean isOnPath(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }
}
