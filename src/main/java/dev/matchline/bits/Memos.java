package dev.matchline.bits;

import java.util.ArrayList;
import java.util.List;

/**
 * The {@link RowMemo}s of one simulation, which all go by the same numbers.
 *
 * <p>A large table's rows do not fit in the processor's cache, and a run that meets them one by one
 * spends most of its time waiting for memory. So it fetches many at once, just before their use.
 */
public final class Memos {
  private final List<RowMemo> memos = new ArrayList<>();

  /** Keeps the reads from being optimized away. */
  @SuppressWarnings("UnusedVariable")
  private long sink;

  /** Returns a new memo whose rows have this many words. */
  public RowMemo create(int width) {
    var memo = new RowMemo(width);
    memos.add(memo);
    return memo;
  }

  /** Brings the rows for some numbers into the cache. It changes nothing but the time they take. */
  public void prefetch(long[] numbers) {
    for (int i = 0; i < memos.size(); i++) {
      sink ^= memos.get(i).touch(numbers);
    }
  }
}
