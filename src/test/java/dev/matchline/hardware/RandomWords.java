package dev.matchline.hardware;

import java.util.Random;

/**
 * Draws ternary words that often match or miss by one digit. Uniform words of any real width would
 * only ever miss, and within their first few digits.
 */
public final class RandomWords {
  private static final double[] STAR_SHARES = {0, 0.1, 0.5, 0.8};

  private final Random random;
  private final char[][] ancestors;

  /** Derives all words from this many unrelated ones. */
  public RandomWords(Random random, int width, int families) {
    this.random = random;
    this.ancestors = new char[families][width];
    for (char[] ancestor : ancestors) {
      for (int i = 0; i < width; i++) {
        ancestor[i] = random.nextBoolean() ? '1' : '0';
      }
    }
  }

  public String next() {
    char[] word = ancestors[random.nextInt(ancestors.length)].clone();
    if (random.nextBoolean()) {
      int flipped = random.nextInt(word.length);
      word[flipped] = word[flipped] == '0' ? '1' : '0';
    }
    double stars = STAR_SHARES[random.nextInt(STAR_SHARES.length)];
    for (int i = 0; i < word.length; i++) {
      if (random.nextDouble() < stars) {
        word[i] = '*';
      }
    }
    return new String(word);
  }
}
