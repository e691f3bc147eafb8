package dev.matchline.report;

import dev.matchline.experiment.RunResult;
import dev.matchline.io.Csv;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Several engines' results on one workload. It is what {@code compare --json} prints. */
public record Comparison(int format, List<Comparison.Run> runs) {
  /** The version of the layout. */
  public static final int FORMAT = 1;

  /** The result of one config, named after its file. */
  public record Run(String name, RunResult result) {}

  /** Returns a column for each engine, and the notes. */
  public String toText() {
    List<Metrics> all = metrics();
    var table =
        new TextTable().row(prefixed("", runs.stream().map(Run::name)).toArray(String[]::new));
    for (Map.Entry<String, String> headline : Metrics.HEADLINES) {
      table.row(
          prefixed(
                  headline.getValue(),
                  all.stream().map(metrics -> Page.Cell.of(metrics.get(headline.getKey())).text()))
              .toArray(String[]::new));
    }
    return table + Notes.of(notes());
  }

  /** Returns a row for each engine, with every single number of its result. */
  public String toCsv() {
    List<Metrics> all = metrics();
    List<String> keys = Metrics.keysOf(all);
    var rows = new ArrayList<>(List.of(prefixed("name", keys.stream())));
    for (int i = 0; i < runs.size(); i++) {
      rows.add(
          prefixed(runs.get(i).name(), keys.stream().map(all.get(i)::get).map(Metrics::exact)));
    }
    return Csv.of(rows);
  }

  public Page toPage() {
    List<Metrics> all = metrics();
    var rows = new ArrayList<List<Page.Cell>>();
    var dots = new ArrayList<Chart.Series>();
    for (int i = 0; i < runs.size(); i++) {
      String name = runs.get(i).name();
      RunResult result = runs.get(i).result();
      rows.add(
          prefixed(
              Page.Cell.of(name),
              Metrics.HEADLINES.stream()
                  .map(Map.Entry::getKey)
                  .map(all.get(i)::get)
                  .map(Page.Cell::of)));
      dots.add(
          new Chart.Series(
              name,
              Chart.Mark.DOTS,
              List.of(new Chart.Point(result.throughputMpps(), result.energy().perPacketNj()))));
    }
    var table =
        new Page.Table(
            prefixed("config", Metrics.HEADLINES.stream().map(Map.Entry::getValue)), rows);
    var tradeOff =
        new Chart.Plot(
            "Energy against throughput",
            Chart.Axis.linear("Mpps"),
            Chart.Axis.logarithmic("nJ a packet"),
            dots);
    return new Page(
        "A comparison of " + Figures.count(runs.size(), "configs"),
        prefixed("All ran on the workload, clock and process of the first.", notes().stream()),
        List.of(
            Page.Section.of("Figures", "Click a heading to sort.", table),
            Page.Section.of(
                "Trade-offs",
                "Lower right is better in the first chart.",
                tradeOff,
                bars(all, "Fast memory", "bits", "memory.tcam_bits", "memory.sram_bits"),
                bars(all, "Latency, 99th percentile", "cycles", "latency_cycles.p99"),
                bars(all, "Cost", "USD", "cost_usd"))));
  }

  private Chart bars(List<Metrics> all, String title, String unit, String... keys) {
    return new Chart.Bars(
        title,
        unit,
        runs.stream().map(Run::name).toList(),
        Stream.of(keys)
            .map(
                key ->
                    new Chart.Stack(
                        Metrics.nameOf(key),
                        all.stream().map(metrics -> metrics.get(key)).toList()))
            .toList());
  }

  private List<Metrics> metrics() {
    return runs.stream().map(run -> Metrics.of(run.result())).toList();
  }

  /** Returns each note once, with the runs that it is about unless that is all of them. */
  private List<String> notes() {
    var names = new LinkedHashMap<String, List<String>>();
    runs.forEach(
        run ->
            run.result()
                .notes()
                .forEach(
                    note -> names.computeIfAbsent(note, key -> new ArrayList<>()).add(run.name())));
    return names.entrySet().stream()
        .map(
            note ->
                (note.getValue().size() == runs.size()
                        ? ""
                        : String.join(", ", note.getValue()) + ": ")
                    + note.getKey())
        .toList();
  }

  private static <T> List<T> prefixed(T first, Stream<T> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }
}
