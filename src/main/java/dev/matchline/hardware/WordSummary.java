package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import java.util.BitSet;

/**
 * The planes of {@link BitSlicedRows} once more, with a bit for each word of 64 rows: whether the
 * plane rejects every valid row in it. It is brought up to date only when a search needs it.
 */
final class WordSummary {
  private final long[] valid;
  private final long[][] planes;
  private final BitSet outdated = new BitSet();

  /** The words that have a valid row. */
  private final long[] occupied;

  private final long[][] rejectsAll;

  /** For each plane, how many words it rules out. */
  private final int[] ruledOutWords;

  private final long[] candidates;

  /** Summarises arrays that have no valid row yet. Their owner reports each change. */
  WordSummary(long[] valid, long[][] planes) {
    int groups = Bits.wordsFor(valid.length);
    this.valid = valid;
    this.planes = planes;
    this.occupied = new long[groups];
    this.rejectsAll = new long[planes.length][groups];
    this.ruledOutWords = new int[planes.length];
    this.candidates = new long[groups];
  }

  /** Notes that a row of this word has changed. */
  void outdate(int word) {
    outdated.set(word);
  }

  /**
   * Returns a bit for each word that none of the first {@code count} selected planes rules out. The
   * bits last until the next call.
   */
  long[] candidates(int[] selected, int count) {
    if (!outdated.isEmpty()) {
      outdated.stream().forEach(this::refresh);
      outdated.clear();
    }
    System.arraycopy(occupied, 0, candidates, 0, candidates.length);
    for (int i = 0; i < count; i++) {
      if (ruledOutWords[selected[i]] == 0) {
        continue;
      }
      long[] ruledOut = rejectsAll[selected[i]];
      for (int group = 0; group < candidates.length; group++) {
        candidates[group] &= ~ruledOut[group];
      }
    }
    return candidates;
  }

  private void refresh(int word) {
    set(occupied, word, valid[word] != 0);
    for (int plane = 0; plane < planes.length; plane++) {
      boolean rulesOut = valid[word] != 0 && planes[plane][word] == valid[word];
      ruledOutWords[plane] +=
          (rulesOut ? 1 : 0) - (int) (rejectsAll[plane][word / 64] >>> word & 1);
      set(rejectsAll[plane], word, rulesOut);
    }
  }

  private static void set(long[] bits, int index, boolean value) {
    bits[index / 64] = value ? bits[index / 64] | 1L << index : bits[index / 64] & ~(1L << index);
  }
}
