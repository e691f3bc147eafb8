package dev.matchline.bloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.bits.Bits;
import java.util.ArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CountingFilterTest {
  private static final int SIZE = 70;

  @Property(seed = "1", tries = 100)
  void aBitIsSetWhileAnyKeyCountsThere(
      @ForAll @IntRange(min = 1, max = 5) int counterBits, @ForAll long seed) {
    var random = new Random(seed);
    var filter = new CountingFilter(SIZE, counterBits);
    var keys = new ArrayList<int[]>();

    for (int step = 0; step < 200; step++) {
      if (keys.isEmpty() || (keys.size() < (1 << counterBits) - 1 && random.nextInt(5) < 3)) {
        int[] key = random.ints(1 + random.nextInt(30), 0, SIZE).toArray();
        keys.add(key);
        filter.add(positions(key));
      } else {
        filter.remove(positions(keys.remove(random.nextInt(keys.size()))));
      }
      assertThat(filter.toBits().toWords())
          .isEqualTo(positions(keys.stream().flatMapToInt(IntStream::of).toArray()).toWords());
    }
  }

  @Test
  void aCounterNeitherOverflowsNorGoesBelowZero() {
    var filter = new CountingFilter(SIZE, 2);
    IntStream.range(0, 3).forEach(key -> filter.add(positions(65)));

    assertThatThrownBy(() -> filter.add(positions(65)))
        .hasMessage("the counter at position 65 overflows");
    assertThatThrownBy(() -> filter.remove(positions(2)))
        .hasMessage("the counter at position 2 falls below 0");
  }

  private static Bits positions(int... positions) {
    var bits = new Bits(SIZE);
    IntStream.of(positions).forEach(position -> bits.set(position, true));
    return bits;
  }
}
