package dev.matchline.energy;

/** Prices hashing from the energy of single 32-bit operations, scaled with the node. */
public record LogicModel(int nodeNm) {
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
    return picojoules * 1e-3 * nodeNm / atNodeNm;
  }
}
