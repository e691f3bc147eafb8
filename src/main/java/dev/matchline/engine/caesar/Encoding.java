package dev.matchline.engine.caesar;

import dev.matchline.bits.Bits;
import dev.matchline.hardware.TernaryWord;

/** The two ways of testing Bloom filters with a TCAM (section 3.3). They match the same rows. */
public enum Encoding {
  /** Option 1: a row is the filter's bits, and the key is 1 at its positions and * elsewhere. */
  MASKED_KEY,
  /** Option 2: a row is * for the filter's 1s and 0 elsewhere, and the key is plain bits. */
  MASKED_ENTRY;

  TernaryWord entry(Bits filter) {
    return TernaryWord.of(filter, this == MASKED_KEY ? allOnes(filter) : filter.inverted());
  }

  TernaryWord key(Bits positions) {
    return TernaryWord.of(positions, this == MASKED_KEY ? positions : allOnes(positions));
  }

  private static Bits allOnes(Bits like) {
    return new Bits(like.length()).inverted();
  }
}
