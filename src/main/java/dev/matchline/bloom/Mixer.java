package dev.matchline.bloom;

/** A cheap non-linear bijection on 64 bits: the finalizer of SplitMix64. */
public final class Mixer {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Mixer() {}

  public static long mix(long value) {
    long x = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    x = (x ^ x >>> 27) * 0x94d049bb133111ebL;
    return x ^ x >>> 31;
  }

  /** Returns one of any number of independent hashes of a key, from a 64-bit digest of that key. */
  public static long nth(long digest, long index) {
    return mix(digest + (index + 1) * GOLDEN_GAMMA);
  }

  /** Maps a well-mixed hash evenly onto 0 to {@code range - 1}. */
  public static int reduce(long hash, int range) {
    return (int) Math.multiplyHigh(hash >>> 1, 2L * range);
  }
}
