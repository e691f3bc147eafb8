package dev.matchline.net;

import dev.matchline.bits.Interner;
import org.jspecify.annotations.Nullable;

/** Numbers sets of next hops from 0, and the empty set, so that a {@link RowMemo} can hold them. */
public final class NextHopSets {
  private static final int EMPTY = -1;

  private final Interner<NextHops> sets = new Interner<>();

  public int numberOf(@Nullable NextHops nextHops) {
    return nextHops == null ? EMPTY : sets.numberOf(nextHops);
  }

  public @Nullable NextHops get(int number) {
    return number == EMPTY ? null : sets.get(number);
  }
}
