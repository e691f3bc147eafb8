package dev.matchline.sweep;

import dev.matchline.report.Chart;
import dev.matchline.report.Metrics;
import dev.matchline.report.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a sweep.
 *
 * @param keys the swept keys but the seed
 */
record SweepPage(List<String> keys, List<Design> designs, List<Design> front, Goals goals) {
  private static final Pattern AMOUNT = Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*(\\D*)");

  Page toPage(List<String> lead) {
    var sections = new ArrayList<Page.Section>();
    if (!designs.isEmpty()) {
      List<String> shown =
          Stream.concat(
                  goals.keys().stream(),
                  Stream.of("throughput_mpps", "latency_cycles.p99", "energy.per_packet_nj"))
              .distinct()
              .toList();
      sections.add(
          new Page.Section(
              "Pareto front",
              List.of(frontSummary()),
              List.of(frontPlot(shown.get(0), shown.get(1))),
              List.of(frontTable())));
      sections.add(
          Page.Section.of(
              "Curves",
              "Means over the seeds.",
              shown.stream().map(this::curve).toArray(Chart[]::new)));
      List<String> all =
          Stream.concat(shown.stream(), Metrics.HEADLINES.stream().map(Map.Entry::getKey))
              .distinct()
              .toList();
      sections.add(
          Page.Section.of(
              "All designs",
              "Means, with their 95% confidence intervals where seeds differ. Click a heading to"
                  + " sort.",
              table(designs, all)));
    }
    return new Page(
        "A sweep over " + (keys.isEmpty() ? "seeds" : String.join(", ", keys)), lead, sections);
  }

  String frontSummary() {
    return front.size()
        + " of "
        + designs.size()
        + " designs are on the Pareto front of: "
        + goals
        + ".";
  }

  Page.Table frontTable() {
    return table(front, goals.keys());
  }

  private Page.Table table(List<Design> rows, List<String> metrics) {
    return new Page.Table(
        Stream.concat(keys.stream(), metrics.stream().map(Metrics::nameOf)).toList(),
        rows.stream()
            .map(
                design ->
                    Stream.concat(
                            design.labels().stream().map(Page.Cell::of),
                            metrics.stream().map(key -> cell(design, key)))
                        .toList())
            .toList());
  }

  private static Page.Cell cell(Design design, String key) {
    if (Double.isNaN(design.mean(key))) {
      return Page.Cell.of("");
    }
    Page.Cell mean = Page.Cell.of(design.mean(key));
    double margin = design.margin(key);
    return margin > 0
        ? new Page.Cell(mean.text() + " ± " + Page.Cell.of(margin).text(), mean.value())
        : mean;
  }

  private Chart frontPlot(String x, String y) {
    var groups = new TreeMap<String, List<Chart.Point>>();
    for (Design design : designs) {
      String group =
          front.contains(design) ? "on the front" : goals.allow(design) ? "outdone" : "ruled out";
      add(groups, group, new Chart.Point(design.mean(x), design.mean(y), design.name()));
    }
    return plot("Designs", Metrics.nameOf(x), y, Chart.Mark.DOTS, groups);
  }

  /** Draws lines along the first key whose values are numbers in one unit, or else bars. */
  private Chart curve(String metric) {
    int along =
        IntStream.range(0, keys.size())
            .filter(key -> unitOf(key).isPresent())
            .findFirst()
            .orElse(-1);
    String name = Metrics.nameOf(metric);
    if (along < 0) {
      List<Design> known =
          designs.stream().filter(design -> !Double.isNaN(design.mean(metric))).toList();
      return new Chart.Bars(
          name,
          name,
          known.stream().map(Design::name).toList(),
          List.of(
              new Chart.Stack(name, known.stream().map(design -> design.mean(metric)).toList())));
    }
    var lines = new LinkedHashMap<String, List<Chart.Point>>();
    for (Design design : designs) {

      double x = Double.parseDouble(AMOUNT.matcher(design.labels().get(along)).replaceFirst("$1"));
      String line =
          IntStream.range(0, keys.size())
              .filter(key -> key != along)
              .mapToObj(
                  key -> keys.get(key).replaceFirst(".*\\.", "") + " " + design.labels().get(key))
              .collect(Collectors.joining(", "));
      add(lines, line, new Chart.Point(x, design.mean(metric), design.name()));
    }
    lines.values().forEach(points -> points.sort(Comparator.comparingDouble(Chart.Point::x)));
    String unit = unitOf(along).orElseThrow();
    return plot(
        name,
        keys.get(along) + (unit.isEmpty() ? "" : " (" + unit + ")"),
        metric,
        Chart.Mark.LINE,
        lines);
  }

  private Optional<String> unitOf(int key) {
    List<Optional<String>> units =
        designs.stream()
            .map(design -> AMOUNT.matcher(design.labels().get(key)))
            .map(parts -> parts.matches() ? Optional.of(parts.group(2)) : Optional.<String>empty())
            .distinct()
            .toList();
    return units.size() == 1 ? units.get(0) : Optional.empty();
  }

  private static void add(Map<String, List<Chart.Point>> series, String name, Chart.Point point) {
    if (!Double.isNaN(point.x() + point.y())) {
      series.computeIfAbsent(name, key -> new ArrayList<>()).add(point);
    }
  }

  private static Chart plot(
      String title,
      String x,
      String metric,
      Chart.Mark mark,
      Map<String, List<Chart.Point>> series) {
    return new Chart.Plot(
        title,
        Chart.Axis.linear(x),
        Chart.Axis.linear(Metrics.nameOf(metric)),
        series.entrySet().stream()
            .map(each -> new Chart.Series(each.getKey(), mark, each.getValue()))
            .toList());
  }
}
