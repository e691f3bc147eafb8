package dev.matchline.sweep;

import dev.matchline.config.ConfigSource;
import dev.matchline.config.ParetoConfig;
import dev.matchline.report.Metrics;
import dev.matchline.spec.KeyException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which designs are allowed, and which of those no other one beats. */
final class Goals {
  private static final Pattern CONDITION =
      Pattern.compile(
          "\\s*([\\w.]+)\\s*(<=|>=|==?|<|>)\\s*(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)\\s*");

  /** A result key, and a factor that makes less better. */
  private record Aim(String key, int sign) {}

  private record Condition(String key, String relation, double bound) {
    boolean holds(Metrics run) {
      double value = run.get(key);
      return (relation.contains("=") && value == bound)
          || (relation.contains("<") && value < bound)
          || (relation.contains(">") && value > bound);
    }
  }

  private final ConfigSource source;
  private final List<Aim> aims = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  Goals(ConfigSource source) {
    this.source = source;
    ParetoConfig config = ParetoConfig.of(source);
    config.maximize().forEach(key -> aims.add(new Aim(key, -1)));
    config.minimize().forEach(key -> aims.add(new Aim(key, 1)));
    if (aims.isEmpty()) {
      Collections.addAll(
          aims,
          new Aim("throughput_mpps", -1),
          new Aim("energy.per_packet_nj", 1),
          new Aim("cost_usd", 1));
    }
    for (String text : config.require()) {
      Matcher parts = CONDITION.matcher(text);
      if (!parts.matches()) {
        throw source.explain(
            new KeyException(
                "pareto.require[" + conditions.size() + "]",
                "expected a result key, a relation and a number, such as \"throughput_mpps >="
                    + " 240\""));
      }
      conditions.add(
          new Condition(parts.group(1), parts.group(2), Double.parseDouble(parts.group(3))));
    }
  }

  /** Returns the keys of the aims, and then those of the conditions. */
  List<String> keys() {
    return Stream.concat(aims.stream().map(Aim::key), conditions.stream().map(Condition::key))
        .distinct()
        .toList();
  }

  /** Rejects a key that no result has. */
  void requireAmong(List<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw source.explain(
            new KeyException(
                ParetoConfig.SECTION,
                "no result has " + key + "; expected a column of results.csv, which is written"));
      }
    }
  }

  /** Returns whether a design has a figure for each aim, and all its runs meet every condition. */
  boolean allow(Design design) {
    return aims.stream().noneMatch(aim -> Double.isNaN(design.mean(aim.key())))
        && conditions.stream()
            .allMatch(condition -> design.runs().stream().allMatch(condition::holds));
  }

  List<Design> front(List<Design> designs) {
    List<Design> allowed = designs.stream().filter(this::allow).toList();
    List<double[]> costs =
        allowed.stream()
            .map(
                design ->
                    aims.stream().mapToDouble(aim -> aim.sign() * design.mean(aim.key())).toArray())
            .toList();
    return IntStream.range(0, allowed.size())
        .filter(i -> costs.stream().noneMatch(other -> beats(other, costs.get(i))))
        .mapToObj(allowed::get)
        .toList();
  }

  private static boolean beats(double[] one, double[] other) {
    return IntStream.range(0, one.length).allMatch(i -> one[i] <= other[i])
        && IntStream.range(0, one.length).anyMatch(i -> one[i] < other[i]);
  }

  @Override
  public String toString() {
    return Stream.concat(
            aims.stream().map(aim -> (aim.sign() > 0 ? "least " : "most ") + aim.key()),
            conditions.stream()
                .map(it -> it.key() + " " + it.relation() + " " + Metrics.exact(it.bound())))
        .collect(Collectors.joining(", "));
  }
}
