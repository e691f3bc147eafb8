package dev.matchline.bloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.bits.Bits;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CountingFilterTest {
  @Property(seed = "1")
  void aBitIsSetWhileAnyKeyCountsThere(
      @ForAll @IntRange(min = 1, max = 7) int counterBits, @ForAll long seed) {
    var random = new Random(seed);
    var filter = new CountingFilter(70, counterBits);
    int[] counts = new int[70];
    for (int step = 0; step < 300; step++) {
      int position = random.nextInt(70);
      int count = random.nextBoolean() ? 0 : random.nextInt(1 << counterBits);
      filter.add(position, count - counts[position]);
      counts[position] = count;
    }

    Bits bits = filter.toBits();
    assertThat(IntStream.range(0, 70))
        .allMatch(position -> bits.get(position) == (counts[position] > 0));
  }

  @Test
  void aCounterNeitherOverflowsNorGoesBelowZero() {
    var filter = new CountingFilter(4, 2);
    filter.add(1, 3);

    assertThatThrownBy(() -> filter.add(1, 1)).hasMessage("the counter at position 1 cannot be 4");
    assertThatThrownBy(() -> filter.add(2, -1))
        .hasMessage("the counter at position 2 cannot be -1");
    assertThat(filter.toBits().toWords()).containsExactly(0b0010);
  }
}
