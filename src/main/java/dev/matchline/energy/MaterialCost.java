package dev.matchline.energy;

/** The price of fast memory, from Table 1 of the Caesar paper. DRAM counts as free, as there. */
public final class MaterialCost {
  private static final double BITS_PER_MB = 8 << 20;
  private static final double TCAM_USD_PER_MB = 156;
  private static final double SRAM_USD_PER_MB = 10;

  private MaterialCost() {}

  public static double usd(long tcamBits, long sramBits) {
    return (tcamBits * TCAM_USD_PER_MB + sramBits * SRAM_USD_PER_MB) / BITS_PER_MB;
  }
}
