package dev.matchline.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HistogramTest {
  @Property(seed = "1")
  void percentilesAreThoseOfTheSortedValues(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int bits) {
    var random = new Random(seed);
    long[] values = random.longs(1 + random.nextInt(300), 0, 1L << bits).sorted().toArray();
    var histogram = new Histogram();
    Arrays.stream(values).forEach(histogram::add);
    Distribution summary = histogram.summary();
    long p50 = values[(values.length + 1) / 2 - 1];
    long p99 = values[(99 * values.length + 99) / 100 - 1];

    assertThat(summary.min()).isEqualTo(values[0]);
    assertThat(summary.max()).isEqualTo(values[values.length - 1]);
    assertThat(summary.p50()).isBetween(p50 < 2048 ? p50 : p50 - p50 / 1024, p50);
    assertThat(summary.p99()).isBetween(p99 < 2048 ? p99 : p99 - p99 / 1024, p99);
  }
}
