package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import java.util.Arrays;

/** Makes up names and addresses. */
final class Addresses {
  private Addresses() {}

  /** Returns any prefix of this family and length. */
  static Prefix random(Family family, int length, PseudoRandomGenerator random) {
    long[] words = new long[(length + 63) / 64];
    Arrays.setAll(words, unused -> random.nextLong());
    return Prefix.of(family, length, words);
  }

  /** Returns a full address inside a prefix, which is the same for the same seed. */
  static Prefix inside(Prefix name, long seed) {
    Family family = name.family();
    if (!family.isHierarchical()) {
      return name;
    }
    long[] words = new long[(family.maxLength() + 63) / 64];
    for (int i = 0; i < words.length; i++) {
      int fixedBits = Math.max(name.length() - 64 * i, 0);
      words[i] = name.word(i) | (fixedBits < 64 ? name.hash(seed + i) >>> fixedBits : 0);
    }
    return Prefix.of(family, family.maxLength(), words);
  }
}
