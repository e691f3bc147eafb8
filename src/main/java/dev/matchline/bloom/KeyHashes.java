package dev.matchline.bloom;

import dev.matchline.bits.Divisor;

/** The hash functions that all large filters of a switch share. */
public final class KeyHashes {
  /** The largest filter, in positions. */
  public static final int LARGEST_SIZE = 1 << 30;

  private KeyHashes() {}

  /**
   * Returns where hash function number {@code hash} puts a key in a filter of this size. It is a
   * remainder, so a filter can be folded to any divisor of its size.
   */
  public static int position(long digest, int hash, int size) {
    return (int) ((Mixer.nth(digest, hash) >>> 1) % size);
  }

  /** Does the same faster, for a size that is used often. */
  public static int position(long digest, int hash, Divisor size) {
    return size.remainderOf(Mixer.nth(digest, hash) >>> 1);
  }
}
