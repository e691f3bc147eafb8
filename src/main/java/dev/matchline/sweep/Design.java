package dev.matchline.sweep;

import dev.matchline.report.Metrics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The finished points that differ only in their seed.
 *
 * @param labels the value of each other swept key
 */
record Design(List<String> labels, List<Metrics> runs) {
  double mean(String key) {
    double first = runs.get(0).get(key);
    return first + sum(run -> run.get(key) - first) / runs.size();
  }

  /**
   * Returns half the width of the mean's 95% confidence interval, by Student's t; NaN for one run.
   */
  double margin(String key) {
    int n = runs.size();
    if (n < 2) {
      return Double.NaN;
    }
    double mean = mean(key);
    double variance = sum(run -> (run.get(key) - mean) * (run.get(key) - mean)) / (n - 1);
    return new TDistribution(n - 1.0).inverseCumulativeProbability(0.975) * Math.sqrt(variance / n);
  }

  String name() {
    return labels.isEmpty() ? "all seeds" : String.join(", ", labels);
  }

  private double sum(ToDoubleFunction<Metrics> term) {
    return runs.stream().mapToDouble(term).reduce(0, Double::sum);
  }
}
