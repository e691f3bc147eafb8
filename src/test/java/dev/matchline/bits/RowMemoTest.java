package dev.matchline.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RowMemoTest {
  private final Memos memos = new Memos();

  @Property(seed = "1", tries = 30)
  void findsOnlyWhatWasLastStoredUnderANumber(@ForAll long seed) {
    var random = new Random(seed);
    RowMemo memo = memos.create(2);
    var stored = new HashMap<Long, Long>();

    for (int step = 0; step < 3000; step++) {
      long number = random.nextLong(2L + step) - step / 4;
      memos.prefetch(new long[] {number, -number, Long.MAX_VALUE});
      int row = memo.find(number);
      if (row != RowMemo.ABSENT) {
        assertThat(memo.get(row)).isEqualTo(stored.get(number));
        assertThat(memo.get(row + 1)).isEqualTo(~stored.get(number));
      }
      stored.put(number, random.nextLong());
      row = memo.add(number);
      memo.set(row, stored.get(number));
      memo.set(row + 1, ~stored.get(number));
    }
  }

  @Test
  void startsEmptyAndForgetsNothingThatIsNumberedFromZero() {
    RowMemo memo = memos.create(1);
    assertThat(memo.find(0)).isEqualTo(RowMemo.ABSENT);

    LongStream.range(0, 10_000).forEach(number -> memo.set(memo.add(number), 3 * number));

    assertThat(LongStream.range(0, 10_000))
        .allMatch(number -> memo.get(memo.find(number)) == 3 * number);
  }
}
