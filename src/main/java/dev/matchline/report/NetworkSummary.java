package dev.matchline.report;

import static dev.matchline.report.Figures.count;
import static dev.matchline.report.Figures.percent;
import static dev.matchline.report.Figures.real;

import dev.matchline.network.NetworkResult;

/** Sums up a run of a network on one screen. */
public final class NetworkSummary {
  private NetworkSummary() {}

  public static String of(NetworkResult result) {
    return "network: %s switches, %s\n"
            .formatted(
                count(result.topology().switches()), count(result.topology().links(), "links"))
        + overview(result)
        + tail(result)
        + Notes.of(result.notes());
  }

  private static TextTable overview(NetworkResult result) {
    Double predicted = result.predictedFalsePositiveRate();
    return new TextTable()
        .row(
            "packets",
            "%s sent: %s delivered, %s hit the limit of %s"
                .formatted(
                    count(result.packets()),
                    count(result.delivered()),
                    count(result.hitHopLimit()),
                    count(result.hops().limit(), "hops")))
        .row(
            "stretch",
            "mean %s (standard error %s), max %s"
                .formatted(
                    percent(result.meanStretch()),
                    percent(result.stretch().standardError()),
                    percent(result.stretch().max())))
        .row(
            "hops",
            "mean %s, max %s".formatted(real(result.hops().mean()), count(result.hops().max())))
        .row(
            "loops",
            "%s, %s with a loop of more than two hops"
                .formatted(
                    count(result.loops().packets(), "packets"),
                    count(result.loops().longerThanTwoHops())))
        .row(
            "lookups",
            "%s, %s with a false positive%s"
                .formatted(
                    count(result.lookups()),
                    share(result.multiMatches(), result.lookups()),
                    predicted == null
                        ? ""
                        : " (the mean switch predicts " + percent(predicted) + ")"));
  }

  private static String tail(NetworkResult result) {
    if (result.stretch().max() == 0) {
      return "";
    }
    var table = new TextTable().row("stretch above", "packets", "share");
    for (NetworkResult.Tail tail : result.stretch().tail()) {
      if (tail.packets() > 0) {
        table.row(
            percent(tail.above()),
            count(tail.packets()),
            share(tail.packets(), result.delivered()));
      }
    }
    return "\n" + table;
  }

  private static String share(long part, long whole) {
    return percent((double) part / (double) Math.max(1, whole));
  }
}
