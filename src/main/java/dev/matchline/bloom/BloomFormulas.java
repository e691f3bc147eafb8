package dev.matchline.bloom;

/** The textbook approximations for a filter of m bits that holds n keys under k hash functions. */
public final class BloomFormulas {
  private BloomFormulas() {}

  /** Returns the chance that a key which is not in the filter matches it. */
  public static double falsePositiveRate(double bits, double keys, int hashes) {
    return StrictMath.pow(-StrictMath.expm1(-hashes * keys / bits), hashes);
  }
}
