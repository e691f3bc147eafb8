package dev.matchline.sweep;

import dev.matchline.io.Csv;
import dev.matchline.io.OutputFile;
import dev.matchline.report.Html;
import dev.matchline.report.Metrics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All points of a sweep, as the tables that it leaves behind. */
public final class SweepResult {
  private static final String RESULTS = "results.csv";
  private static final String SUMMARY = "summary.csv";
  private static final String FRONT = "pareto.csv";
  private static final String SEED = "seed";

  /** The files that {@link #writeTo} writes. */
  public static final List<String> FILES = List.of(RESULTS, SUMMARY, FRONT, Html.FILE);

  private final List<String> keys;
  private final List<Outcome> outcomes;
  private final Goals goals;
  private final List<String> metrics;
  private final List<Design> designs;
  private final List<Design> front;
  private final SweepPage page;

  SweepResult(List<String> keys, List<Outcome> outcomes, Goals goals) {
    this.keys = keys;
    this.outcomes = outcomes;
    this.goals = goals;
    this.metrics = Metrics.keysOf(outcomes.stream().map(Outcome::metrics).toList());
    var runs = new LinkedHashMap<List<String>, List<Metrics>>();
    outcomes.stream()
        .filter(Outcome::isOk)
        .forEach(
            point ->
                runs.computeIfAbsent(withoutSeed(point.labels()), labels -> new ArrayList<>())
                    .add(point.metrics()));
    this.designs =
        runs.entrySet().stream()
            .map(entry -> new Design(entry.getKey(), entry.getValue()))
            .toList();
    this.front = goals.front(designs);
    this.page = new SweepPage(withoutSeed(keys), designs, front, goals);
  }

  /** Returns a sentence on each point that failed. */
  public List<String> failures() {
    return outcomes.stream()
        .filter(point -> !point.isOk())
        .map(
            point ->
                "Failed at "
                    + IntStream.range(0, keys.size())
                        .mapToObj(i -> keys.get(i) + "=" + point.labels().get(i))
                        .collect(Collectors.joining(", "))
                    + ": "
                    + point.error())
        .toList();
  }

  public void writeTo(Path directory) {
    OutputFile.write(directory.resolve(RESULTS), Csv.of(results()));
    OutputFile.write(directory.resolve(SUMMARY), Csv.of(summary()));
    if (!designs.isEmpty()) {
      goals.requireAmong(metrics);
    }
    OutputFile.write(directory.resolve(FRONT), Csv.of(pareto()));
    OutputFile.write(directory.resolve(Html.FILE), Html.of(page.toPage(remarks())));
  }

  /** Returns what to tell the user: the counts, any failures and notes, and the front. */
  public String toText() {
    return String.join("\n", remarks())
        + "\n\n"
        + page.frontSummary()
        + "\n"
        + (front.isEmpty() ? "" : page.frontTable().toText());
  }

  private List<String> remarks() {
    String counts =
        (outcomes.size() - failures().size()) + " of " + outcomes.size() + " points have a result.";
    return Stream.of(
            List.of(counts),
            failures(),
            outcomes.stream().flatMap(point -> point.notes().stream()).distinct().toList())
        .flatMap(List::stream)
        .toList();
  }

  private List<List<String>> results() {
    var rows =
        new ArrayList<>(List.of(row(keys, Stream.concat(columns(metrics), Stream.of("error")))));
    for (Outcome point : outcomes) {
      rows.add(
          row(
              point.labels(),
              Stream.concat(
                  metrics.stream().map(point.metrics()::get).map(Metrics::exact),
                  Stream.of(point.error()))));
    }
    return rows;
  }

  private List<List<String>> summary() {
    var rows =
        new ArrayList<>(
            List.of(
                row(
                    withoutSeed(keys),
                    Stream.of("metric", "runs", "mean", "ci95_low", "ci95_high"))));
    for (Design design : designs) {
      for (String key : design.runs().get(0).values().keySet()) {
        double mean = design.mean(key);
        double margin = design.margin(key);
        Stream<String> figures =
            DoubleStream.of(design.runs().size(), mean, mean - margin, mean + margin)
                .mapToObj(Metrics::exact);
        rows.add(row(design.labels(), Stream.concat(Stream.of(key), figures)));
      }
    }
    return rows;
  }

  private List<List<String>> pareto() {
    var rows = new ArrayList<>(List.of(row(withoutSeed(keys), columns(goals.keys()))));
    front.forEach(
        design ->
            rows.add(
                row(design.labels(), goals.keys().stream().map(design::mean).map(Metrics::exact))));
    return rows;
  }

  /** Heads the columns of result keys, of which some are config keys too. */
  private Stream<String> columns(List<String> resultKeys) {
    return resultKeys.stream().map(key -> keys.contains(key) ? "result." + key : key);
  }

  private List<String> withoutSeed(List<String> cells) {
    return IntStream.range(0, keys.size())
        .filter(i -> !keys.get(i).equals(SEED))
        .mapToObj(cells::get)
        .toList();
  }

  private static List<String> row(List<String> start, Stream<String> rest) {
    return Stream.concat(start.stream(), rest).toList();
  }
}
