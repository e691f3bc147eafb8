package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * Ternary rows stored by column, so that one machine word compares a digit with 64 rows.
 *
 * <p>Each column has two planes, with a bit for each row: whether the row rejects a 0 there, and
 * whether it rejects a 1. Each plane that a key's digits select discharges the match lines of the
 * rows that it rejects.
 *
 * <p>A {@link WordSummary} first rules out whole words of 64 rows. That leaves few in a table of
 * sorted prefixes, and all in one of Bloom filters, which is then swept plane by plane.
 */
final class BitSlicedRows {
  /** After this many planes most words are 0, and it pays to visit only the others. */
  private static final int DENSE_PLANES = 12;

  /** A sweep pays once more than one word in this many is a candidate. */
  private static final int SWEEP_RATIO = 8;

  /** Takes the match lines of 64 rows, of which at least one is high. */
  @FunctionalInterface
  interface Matches {
    void add(int word, long lines);
  }

  private final @Nullable TernaryWord[] rows;
  private final long[] valid;

  /** The plane for digit d in column c is at 2c + d. */
  private final long[][] planes;

  /** For each plane, how many valid rows it rejects. One that rejects none can be left out. */
  private final int[] rejected;

  private final WordSummary summary;
  private final int[] selected;
  private final long[] lines;

  BitSlicedRows(int rowCount, int width) {
    int words = Bits.wordsFor(rowCount);
    this.rows = new TernaryWord[rowCount];
    this.valid = new long[words];
    this.planes = new long[2 * width][words];
    this.rejected = new int[2 * width];
    this.summary = new WordSummary(valid, planes);
    this.selected = new int[width];
    this.lines = new long[words];
  }

  @Nullable TernaryWord get(int row) {
    return rows[row];
  }

  /** Stores a word in a row, or makes the row invalid. */
  void set(int row, @Nullable TernaryWord word) {
    TernaryWord old = rows[row];
    if (old != null) {
      toggle(row, old, -1);
    }
    if (word != null) {
      toggle(row, word, 1);
    }
    rows[row] = word;
    summary.outdate(row / 64);
  }

  private void toggle(int row, TernaryWord word, int change) {
    valid[row / 64] ^= 1L << row;
    for (int i = 0; i < word.care.length; i++) {
      for (long cares = word.care[i]; cares != 0; cares &= cares - 1) {
        int refusing = planeOf(word, i, cares) ^ 1;
        planes[refusing][row / 64] ^= 1L << row;
        rejected[refusing] += change;
      }
    }
  }

  /** Reports the words in which a key matches, in ascending order. */
  void search(TernaryWord key, Matches matches) {
    int count = select(key);
    long[] candidates = summary.candidates(selected, count);
    int population = 0;
    for (long group : candidates) {
      population += Long.bitCount(group);
    }
    if (population > valid.length / SWEEP_RATIO) {
      sweep(count, matches);
      return;
    }
    // Each plane of each word is a cache miss, and most prefixes ignore the low digits.
    IntArrays.unstableSort(selected, 0, count, (one, other) -> rejected[other] - rejected[one]);
    for (int group = 0; group < candidates.length; group++) {
      for (long rest = candidates[group]; rest != 0; rest &= rest - 1) {
        int word = 64 * group + Long.numberOfTrailingZeros(rest);
        report(word, survivors(valid[word], word, 0, count), matches);
      }
    }
  }

  private void sweep(int count, Matches matches) {
    System.arraycopy(valid, 0, lines, 0, lines.length);
    int dense = Math.min(count, DENSE_PLANES) / 4 * 4;
    for (int i = 0; i < dense; i += 4) {
      discharge(lines, plane(i), plane(i + 1), plane(i + 2), plane(i + 3));
    }
    for (int word = 0; word < lines.length; word++) {
      if (lines[word] != 0) {
        report(word, survivors(lines[word], word, dense, count), matches);
      }
    }
  }

  private static void report(int word, long lines, Matches matches) {
    if (lines != 0) {
      matches.add(word, lines);
    }
  }

  /** Returns the key's match lines, a bit for each row. */
  long[] matchLines(TernaryWord key) {
    long[] all = new long[valid.length];
    search(key, (word, high) -> all[word] = high);
    return all;
  }

  /** Returns whether the key matches in {@code words} groups of 64 rows, which may wrap around. */
  boolean matchesWithin(TernaryWord key, int firstWord, int words) {
    int count = select(key);
    for (int i = 0; i < words; i++) {
      int word = (firstWord + i) % valid.length;
      if (survivors(valid[word], word, 0, count) != 0) {
        return true;
      }
    }
    return false;
  }

  private int select(TernaryWord key) {
    int count = 0;
    for (int i = 0; i < key.care.length; i++) {
      for (long cares = key.care[i]; cares != 0; cares &= cares - 1) {
        int plane = planeOf(key, i, cares);
        if (rejected[plane] != 0) {
          selected[count++] = plane;
        }
      }
    }
    return count;
  }

  private long[] plane(int selection) {
    return planes[selected[selection]];
  }

  /** Returns the plane of the word's digit at the lowest set bit of {@code cares}. */
  private static int planeOf(TernaryWord word, int index, long cares) {
    int bit = Long.numberOfTrailingZeros(cares);
    return 2 * (64 * index + bit) + (int) (word.value[index] >>> bit & 1);
  }

  /** A plain loop over whole arrays, which the JIT compiler turns into vector instructions. */
  private static void discharge(long[] lines, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < lines.length; i++) {
      lines[i] &= ~(a[i] | b[i] | c[i] | d[i]);
    }
  }

  private long survivors(long candidates, int word, int fromPlane, int toPlane) {
    long alive = candidates;
    for (int i = fromPlane; i < toPlane && alive != 0; i++) {
      alive &= ~plane(i)[word];
    }
    return alive;
  }
}
