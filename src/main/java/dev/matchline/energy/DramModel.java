package dev.matchline.energy;

/** Prices DRAM from the IDD currents of a rank of eight DDR4-2400 chips, with closed pages. */
public final class DramModel {
  private static final String MODEL = "ddr4-2400-idd";
  private static final double RANK_VOLTS = 8 * 1.2;
  private static final double NJ_PER_MA_CYCLE = RANK_VOLTS * 0.83e-3;
  private static final double ACTIVATE_MA_CYCLES = 48 * 56 - 43 * 39 - 34 * 17;
  private static final double RANK_BYTES = 8L << 30;

  private DramModel() {}

  public static Price read() {
    return new Price((ACTIVATE_MA_CYCLES + (135 - 43) * 4) * NJ_PER_MA_CYCLE, MODEL);
  }

  public static Price write() {
    return new Price((ACTIVATE_MA_CYCLES + (123 - 43) * 4) * NJ_PER_MA_CYCLE, MODEL);
  }

  /** Standby and refresh, for the share of the rank that the engine occupies. */
  public static Leakage standby(long bytes) {
    double milliamps = 34 + (250 - 43) * 420.0 / 9360;
    return new Leakage(milliamps * RANK_VOLTS * bytes / RANK_BYTES, MODEL);
  }
}
