package dev.matchline.cli;

import dev.matchline.inspect.Inspection;
import dev.matchline.inspect.Inspector;
import dev.matchline.report.InspectionSummary;
import dev.matchline.report.Json;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = "Say what a table, update log, capture or topology holds.",
    footer = {"  matchline inspect updates.20190101.0000.gz"})
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class InspectCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description = "Plain, gzip, bzip2 or xz; its content tells its format.")
  private Path file;

  @Option(names = "--json", description = "Print the counts as JSON.")
  private boolean json;

  @Override
  public void run() {
    Inspection inspection;
    try (var terminal = Terminal.open(spec.commandLine().getErr())) {
      inspection = Inspector.inspect(file, terminal);
    }
    spec.commandLine()
        .getOut()
        .print(json ? Json.of(inspection) : InspectionSummary.of(file, inspection));
  }
}
