package dev.matchline.bloom;

import dev.matchline.bits.Bits;

/**
 * Finds k distinct positions in a small filter, drawing further hashes until it has enough
 * (sections 5.1 and 6.2.4 of the Caesar paper).
 *
 * <p>A hierarchy draws the XOR of each non-empty subset of its base hashes, in binary order. When
 * all subsets are spent, another starts on fresh base hashes.
 */
public record PositionHasher(HashScheme scheme, int width, int hashes) {
  /** The positions of a key, one bit for each, and what it took to find them. */
  public record Positions(Bits bits, HashWork work) {}

  public PositionHasher {
    if (hashes < 1 || hashes > width) {
      throw new IllegalArgumentException(width + " bits have no " + hashes + " distinct positions");
    }
  }

  /** Returns the positions of the key with this digest. */
  public Positions positions(long digest) {
    var bits = new Bits(width);
    int drawn = 0;
    for (int found = 0; found < hashes; ) {
      int position = position(digest, drawn++);
      if (!bits.get(position)) {
        bits.set(position, true);
        found++;
      }
    }
    return new Positions(bits, work(drawn));
  }

  private int position(long digest, int draw) {
    return switch (scheme) {
      case FLAT -> Mixer.reduce(Mixer.nth(digest, draw + 1L), width);
      case HIERARCHICAL -> (int) ((combine(digest, draw) >>> 1) % width);
      case HIERARCHICAL_MIXED -> Mixer.reduce(Mixer.mix(combine(digest, draw)), width);
    };
  }

  /** XORs the subset of base hashes whose turn it is. */
  private long combine(long digest, int draw) {
    int firstBase = draw / subsets() * depth();
    long value = 0;
    for (int rest = draw % subsets() + 1; rest != 0; rest &= rest - 1) {
      value ^= Mixer.nth(digest, (long) firstBase + Integer.numberOfTrailingZeros(rest));
    }
    return value;
  }

  /** In hardware each subset of two or more base hashes is one XOR away from an earlier subset. */
  private HashWork work(int drawn) {
    int inLast = (drawn - 1) % subsets() + 1;
    int bases = (drawn - 1) / subsets() * depth() + Bits.widthFor(inLast + 1L);
    return switch (scheme) {
      case FLAT -> new HashWork(drawn, 0, 0);
      case HIERARCHICAL -> new HashWork(bases, drawn - bases, 0);
      case HIERARCHICAL_MIXED -> new HashWork(bases, drawn - bases, drawn);
    };
  }

  /**
   * Returns the most base hashes in one hierarchy. Without a bound, each base hash that depends on
   * the others would double the draws and add no position, and one key could take billions.
   */
  private int depth() {
    return Bits.widthFor(width) + 2;
  }

  private int subsets() {
    return (1 << depth()) - 1;
  }
}
