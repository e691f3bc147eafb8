package dev.matchline.energy;

/**
 * Prices hashing from the energy of single 32-bit operations. Capacitance goes with the node, and
 * energy with it and the square of the supply. Both sources are taken to be at 0.9 V.
 */
public record LogicModel(int nodeNm, double volts) {
  private static final double SOURCE_VOLTS = 0.9;

  /** A base hash multiplies and adds once for each 32 bits of its key. */
  public Price baseHash(int keyBits) {
    int words = Math.max(1, (keyBits + 31) / 32);
    return new Price(words * scaled(3.1 + 0.1, 45), "horowitz");
  }

  /** A mixer is two multiplies, each followed by a shift that is only wiring and an XOR. */
  public Price mix() {
    return new Price(2 * (scaled(3.1, 45) + xor().nanojoules()), "horowitz");
  }

  public Price xor() {
    return new Price(scaled(0.0181, 40), "aladdin");
  }

  private double scaled(double picojoules, int atNodeNm) {
    return picojoules * 1e-3 * nodeNm / atNodeNm * (volts * volts) / (SOURCE_VOLTS * SOURCE_VOLTS);
  }
}
