package dev.matchline.reproduce;

import dev.matchline.report.Chart;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers claims into a plot, with a series each for paper, simulation and formula. */
final class Curves {
  /** The chart library rounds ticks to ten decimals, so its logarithmic axis can go no lower. */
  private static final double FLOOR = 1e-10;

  private final Map<String, Chart.Series> series = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();

  /** Adds a claim as the point at x of the named curve. */
  void add(String curve, double x, Claim claim) {
    claims.add(claim);
    add(curve + ", simulation", Chart.Mark.LINE, x, claim.simulated().value());
    add(curve + ", formula", Chart.Mark.DASHED, x, claim.formula());
    add(curve + ", paper", Chart.Mark.DOTS, x, claim.paper().value());
  }

  private void add(String name, Chart.Mark mark, double x, double y) {
    if (Double.isFinite(y)) {
      series
          .computeIfAbsent(name, unused -> new Chart.Series(name, mark, new ArrayList<>()))
          .points()
          .add(new Chart.Point(x, y));
    }
  }

  /** Returns the claims for which the paper has a number, and then some others. */
  List<Claim> stated(Claim... others) {
    Stream<Claim> stated = claims.stream().filter(claim -> !Double.isNaN(claim.paper().value()));
    return Stream.concat(stated, Stream.of(others)).toList();
  }

  Chart plot(String title, Chart.Axis x, Chart.Axis y) {
    List<Chart.Series> shown =
        series.values().stream()
            .map(each -> y.isLogarithmic() ? aboveFloor(each) : each)
            .filter(each -> !each.points().isEmpty())
            .toList();
    return new Chart.Plot(title, x, y, shown);
  }

  private static Chart.Series aboveFloor(Chart.Series all) {
    List<Chart.Point> points = all.points().stream().filter(point -> point.y() >= FLOOR).toList();
    return new Chart.Series(all.name(), all.mark(), points);
  }

  /** Plots rates, which span orders of magnitude. */
  Chart plotRates(String title, String x) {
    return plot(title, Chart.Axis.linear(x), Chart.Axis.logarithmic("rate"));
  }
}
