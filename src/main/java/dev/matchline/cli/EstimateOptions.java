package dev.matchline.cli;

import dev.matchline.report.Json;
import dev.matchline.spec.ProcessNode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the estimates of all memories share: their options, and how they are printed. */
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class EstimateOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--node", paramLabel = "NM", required = true, description = "The process node.")
  private int node;

  @Option(names = "--json", description = "Print the figures as JSON.")
  private boolean json;

  int nodeNm() {
    Arguments.requireRange("--node", node, ProcessNode.SMALLEST_NM, ProcessNode.LARGEST_NM);
    return node;
  }

  void warn(String caveat) {
    try (var terminal = Terminal.open(spec.commandLine().getErr())) {
      terminal.warn("this estimate is extrapolated: " + caveat);
    }
  }

  void print(Record estimate, String summary) {
    spec.commandLine().getOut().print(json ? Json.of(estimate) : summary);
  }
}
