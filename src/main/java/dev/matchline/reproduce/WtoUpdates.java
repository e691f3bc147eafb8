package dev.matchline.reproduce;

import dev.matchline.engine.prefixbloom.PrefixBloomReport;
import dev.matchline.experiment.Experiment;
import dev.matchline.experiment.RunResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Figures 7 to 13 of the WTO paper: what it costs to keep withdrawn prefixes. */
final class WtoUpdates {
  /** The paper's busiest router, over a day. */
  private static final double WITHDRAWALS = 927_496;

  private static final double EXTRA_ACCESSES = 3_620;

  private WtoUpdates() {}

  static List<Finding> study(Lab lab) {
    Routes routes = Routes.nested(lab);
    Optional<Path> log = lab.updates();
    RunResult run =
        Experiment.parse(
                "{engine: {type: prefix-bloom}, workload: {traffic: {packets: 0}}}",
                routes.override(),
                log.map(file -> "workload.updates.file=" + Lab.quoted(file))
                    .orElse("workload.updates={rate: 200/s, count: " + lab.scaled(20_000) + "}"))
            .run();
    var report = (PrefixBloomReport) run.engine();
    double updates = (double) run.updates().applied();
    double withdrawals = (double) run.updates().withdrawals();
    double extra = (double) report.extraAccesses();
    double accesses = Blocks.count(run, "dram", "reads") + Blocks.count(run, "dram", "writes");
    List<Claim> claims =
        List.of(
            Claim.number(
                "7: withdrawals", Stated.unjudged(WITHDRAWALS), Measured.exactly(withdrawals)),
            Claim.percent(
                "8: withdrawals among updates",
                log.isPresent() ? Stated.ranging(0.1, 0.03, 0.16) : Stated.unjudged(0.1),
                Measured.ratio(withdrawals, updates)),
            Claim.number(
                "9: extra accesses", Stated.unjudged(EXTRA_ACCESSES), Measured.exactly(extra)),
            Claim.percent(
                "10: extra among all accesses",
                Stated.inOrderOf(1 / 110_497.0),
                Measured.ratio(extra, accesses)),
            Claim.number(
                "11: extra accesses a withdrawal",
                Stated.inOrderOf(0.001),
                Measured.ratio(extra, withdrawals)),
            Claim.number(
                "11: the same, writes alone",
                Stated.inOrderOf(0.001),
                Measured.ratio((double) report.dominoWrites(), withdrawals)),
            Claim.percent(
                "12: extra prefixes over the table",
                Stated.ranging(0.01, 0.002, 0.04),
                Measured.ratio(report.extraPrefixes(), (double) run.routes().installed())),
            Claim.number(
                "13: extra prefixes",
                Stated.unjudged(4_050),
                Measured.exactly(report.extraPrefixes())));
    String source =
        log.map(file -> "updates of " + file + " that change a route")
            .orElse("synthetic updates, whose share of withdrawals is an input");
    return List.of(
        Finding.of(
                "Figures 7 to 13: withdrawals",
                ("%s With %s %s. The paper replays whole days, so counts are not judged, and a"
                        + " shorter log leaves fewer extra prefixes.")
                    .formatted(routes.describe(run), Notation.NUMBER.of(updates), source),
                claims)
            .noting(run.notes()));
  }
}
