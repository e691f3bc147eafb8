package dev.matchline.network;

import java.util.List;
import java.util.stream.IntStream;

/** Sums up the stretch of delivered packets, in memory that does not grow with their number. */
final class StretchTally {
  private static final double[] THRESHOLDS = {0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 16};

  private final long[] above = new long[THRESHOLDS.length];
  private long count;
  private double mean;
  private double squaredDeviations;
  private double max;

  void add(double stretch) {
    // Welford's update, which does not lose the variance to rounding.
    double deviation = stretch - mean;
    mean += deviation / (double) ++count;
    squaredDeviations += deviation * (stretch - mean);
    max = Math.max(max, stretch);
    for (int i = 0; i < THRESHOLDS.length && stretch > THRESHOLDS[i]; i++) {
      above[i]++;
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return mean;
  }

  NetworkResult.Stretch summary() {
    double error =
        count < 2 ? 0 : Math.sqrt(squaredDeviations / (double) (count - 1) / (double) count);
    List<NetworkResult.Tail> tail =
        IntStream.range(0, THRESHOLDS.length)
            .mapToObj(i -> new NetworkResult.Tail(THRESHOLDS[i], above[i]))
            .toList();
    return new NetworkResult.Stretch(error, max, tail);
  }
}
