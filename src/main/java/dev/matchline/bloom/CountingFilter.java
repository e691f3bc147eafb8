package dev.matchline.bloom;

import dev.matchline.bits.Bits;

/** A Bloom filter with a counter for each position, so that keys can be removed. */
public final class CountingFilter {
  private final int size;
  private final int counterBits;
  private final Bits counters;

  public CountingFilter(int size, int counterBits) {
    this.size = size;
    this.counterBits = counterBits;
    this.counters = new Bits((long) size * counterBits);
  }

  /** Changes the count of keys at a position. The result must fit the counter. */
  public void add(int position, int change) {
    long count = count(position) + change;
    if (count >>> counterBits != 0) {
      throw new IllegalStateException(
          "the counter at position " + position + " cannot be " + count);
    }
    counters.set((long) position * counterBits, counterBits, count);
  }

  /** Returns the plain filter that holds the same keys. */
  public Bits toBits() {
    var bits = new Bits(size);
    for (int position = 0; position < size; position++) {
      bits.set(position, count(position) != 0);
    }
    return bits;
  }

  private long count(int position) {
    return counters.get((long) position * counterBits, counterBits);
  }
}
