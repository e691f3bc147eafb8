package dev.matchline.experiment;

import java.util.List;
import java.util.stream.IntStream;

/** Counts how often each whole value occurs, in memory that does not grow with their number. */
public final class Histogram {
  /** Values with more bits than this are counted by their leading bits, within 0.1%. */
  private static final int EXACT_BITS = 11;

  private static final int HALF = 1 << (EXACT_BITS - 1);

  private final long[] counts = new long[(66 - EXACT_BITS) * HALF];
  private long total;
  private double sum;
  private long min = Long.MAX_VALUE;
  private long max;

  public void add(long value) {
    counts[value < 2 * HALF ? (int) value : bucketOf(value)]++;
    total++;
    sum += (double) value;
    if (value < min) {
      min = value;
    }
    if (value > max) {
      max = value;
    }
  }

  private static int bucketOf(long large) {
    int dropped = 64 - EXACT_BITS - Long.numberOfLeadingZeros(large);
    return dropped * HALF + (int) (large >>> dropped);
  }

  public Distribution summary() {
    return total == 0
        ? new Distribution(0, 0, 0, 0, 0)
        : new Distribution(min, sum / (double) total, percentile(50), percentile(99), max);
  }

  /** Returns the least value that this share of all values do not exceed. */
  private long percentile(int percent) {
    int bucket = 0;
    for (long seen = counts[0]; 100 * seen < percent * total; seen += counts[bucket]) {
      bucket++;
    }
    return leastIn(bucket);
  }

  List<RunProfile.Bin> bins() {
    return IntStream.range(0, counts.length)
        .filter(bucket -> counts[bucket] > 0)
        .mapToObj(bucket -> new RunProfile.Bin(leastIn(bucket), counts[bucket]))
        .toList();
  }

  private long leastIn(int bucket) {
    int dropped = Math.max(0, bucket / HALF - 1);
    return Math.max(min, (long) (bucket - dropped * HALF) << dropped);
  }
}
