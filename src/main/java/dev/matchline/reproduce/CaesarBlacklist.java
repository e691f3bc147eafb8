package dev.matchline.reproduce;

import static java.util.Objects.requireNonNull;

import dev.matchline.engine.caesar.CaesarReport;
import dev.matchline.experiment.Experiment;
import dev.matchline.experiment.RunResult;
import dev.matchline.report.Chart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Caesar's Table 4: the flows that wait for the RIB under two policies of the blacklist. */
final class CaesarBlacklist {
  /** A cell of Table 4, for 2008. */
  private record Cell(int capacity, String policy, int delayedFlows) {}

  private static final List<Cell> TABLE_4 =
      List.of(
          new Cell(4, "per-flow", 923),
          new Cell(4, "permanent", 141),
          new Cell(5, "per-flow", 32_209),
          new Cell(5, "permanent", 3_359),
          new Cell(6, "per-flow", 271_902),
          new Cell(6, "permanent", 21_366));

  private CaesarBlacklist() {}

  static List<Finding> study(Lab lab) {
    Routes routes = Routes.flat(lab);
    int packets = lab.scaled(1_000_000);
    Map<Cell, RunResult> runs =
        lab.run(
            TABLE_4,
            cell ->
                Experiment.parse(
                    "engine: {type: caesar, blacklist: {entries: 65536}}",
                    routes.override(),
                    "engine.filter_capacity=" + cell.capacity(),
                    "engine.blacklist.policy=" + cell.policy(),
                    "workload.traffic.packets=" + packets));
    var curves = new Curves();
    var delayed = new HashMap<Cell, Double>();
    runs.forEach(
        (cell, run) -> {
          double flows = (double) ((CaesarReport) run.engine()).delayedFlows();
          delayed.put(cell, flows);
          curves.add(
              cell.policy(),
              cell.capacity(),
              Claim.number(
                  "n_max " + cell.capacity() + ": delayed flows, " + cell.policy(),
                  Stated.unjudged(cell.delayedFlows()),
                  Measured.exactly(flows)));
        });
    var claims = new ArrayList<>(curves.stated());
    for (int i = 0; i < TABLE_4.size(); i += 2) {
      Cell perFlow = TABLE_4.get(i);
      Cell permanent = TABLE_4.get(i + 1);
      claims.add(
          Claim.number(
              "n_max " + perFlow.capacity() + ": per-flow over permanent",
              Stated.roughly((double) perFlow.delayedFlows() / permanent.delayedFlows()),
              Measured.ratio(
                  requireNonNull(delayed.get(perFlow)), requireNonNull(delayed.get(permanent)))));
    }
    return List.of(
        Finding.of(
            "Table 4: blacklisting",
            routes.describe(runs.values().iterator().next())
                + " Synthetic Zipf traffic of "
                + Notation.NUMBER.of(packets)
                + " packets stands in for the paper's trace of 12 million, so only the ratios are"
                + " judged, and they too grow with the length of a trace. Below n_max 4 hardly an"
                + " address matches twice.",
            claims,
            curves.plot(
                "Delayed flows", Chart.Axis.linear("n_max"), Chart.Axis.logarithmic("flows"))));
  }
}
