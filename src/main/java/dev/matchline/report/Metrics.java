package dev.matchline.report;

import dev.matchline.experiment.RunResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.databind.JsonNode;

/** The single numbers of a result, by their dotted keys, in the result's order. */
public record Metrics(Map<String, Double> values) {
  /** The keys that tables show unless told otherwise, with their names in words. */
  public static final List<Map.Entry<String, String>> HEADLINES =
      List.of(
          Map.entry("throughput_mpps", "throughput (Mpps)"),
          Map.entry("latency_cycles.p50", "latency p50 (cycles)"),
          Map.entry("latency_cycles.p99", "latency p99 (cycles)"),
          Map.entry("latency_cycles.max", "latency max (cycles)"),
          Map.entry("memory.tcam_bits", "TCAM (bits)"),
          Map.entry("memory.sram_bits", "SRAM (bits)"),
          Map.entry("memory.dram_bits", "DRAM (bits)"),
          Map.entry("energy.per_packet_nj", "energy a packet (nJ)"),
          Map.entry("energy.mean_power_w", "power (W)"),
          Map.entry("area_mm2", "area (mm2)"),
          Map.entry("cost_usd", "cost (USD)"),
          Map.entry("packets.wrong", "wrong packets"),
          Map.entry("packets.leaked", "leaked packets"),
          Map.entry("updates.latency_cycles.mean", "update (cycles)"));

  static Metrics of(RunResult result) {
    return of(Json.parse(Json.of(result)));
  }

  /** Takes the numbers from a result's JSON. */
  public static Metrics of(JsonNode result) {
    var values = new LinkedHashMap<String, Double>();
    result.forEachEntry((key, node) -> collect(key, node, values));
    values.remove("format");
    return new Metrics(values);
  }

  /** Returns the name of a key in words, if it has one. */
  public static String nameOf(String key) {
    return HEADLINES.stream()
        .filter(headline -> headline.getKey().equals(key))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(key);
  }

  /** Returns the keys that any of these have, in order of first use. */
  public static List<String> keysOf(List<Metrics> all) {
    return all.stream().flatMap(metrics -> metrics.values.keySet().stream()).distinct().toList();
  }

  /** Writes a number in full and alike on every JDK, and NaN as nothing. */
  public static String exact(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return Figures.isCount(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, /* useFastWriter= */ true);
  }

  /** Returns a number, or NaN if the result has none under this key. */
  public double get(String key) {
    return values.getOrDefault(key, Double.NaN);
  }

  private static void collect(String key, JsonNode node, Map<String, Double> values) {
    if (node.isNumber()) {
      values.put(key, node.asDouble());
    } else if (node.isObject()) {
      node.forEachEntry((inner, child) -> collect(key + "." + inner, child, values));
    }
  }
}
