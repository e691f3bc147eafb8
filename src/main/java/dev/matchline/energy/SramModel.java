package dev.matchline.energy;

import dev.matchline.energy.PowerLawFit.Beyond;
import java.util.Optional;

/**
 * Prices and times one bank of SRAM by a compact fit to CACTI 7.
 *
 * @param ports one reads or writes, and the others only read
 */
public record SramModel(int nodeNm, long bits, int widthBits, int ports) {
  private static final String MODEL = "cacti-fit";
  private static final ByNode SUPPLY_VOLTS = new ByNode(0.8, 0.9, 1.0, 1.1, 1.2);
  private static final long LEAST_BITS = 8L << 12;
  private static final long MOST_BITS = 8L << 24;
  private static final int NARROWEST_BITS = 32;

  /** Returns the supply that CACTI assumes at a node. */
  public static double supplyVolts(int nodeNm) {
    return SUPPLY_VOLTS.at(nodeNm, 0);
  }

  public Price read() {
    return new Price(figure(Fits.SRAM_READ_NJ, Beyond.ENERGY), MODEL);
  }

  public Price write() {
    return new Price(figure(Fits.SRAM_WRITE_NJ, Beyond.ENERGY), MODEL);
  }

  /** Returns the sub-threshold leakage. */
  public Leakage leakage() {
    return new Leakage(figure(Fits.SRAM_LEAKAGE_MW, Beyond.LEAKAGE), MODEL);
  }

  public double areaMm2() {
    return figure(Fits.SRAM_AREA_MM2, Beyond.AREA);
  }

  /** Returns the latency of a read. */
  public double accessNs() {
    return figure(Fits.SRAM_ACCESS_NS, Beyond.TIME);
  }

  /** Returns the least time between two accesses on a port. */
  public double cycleNs() {
    return figure(Fits.SRAM_CYCLE_NS, Beyond.TIME);
  }

  /** Says what lies outside the fitted range, if anything does. */
  public Optional<String> caveat() {
    return new Caveat()
        .size(bits, LEAST_BITS, MOST_BITS)
        .count(widthBits, NARROWEST_BITS, PowerLawFit.WIDEST_BITS, "bits a word")
        .count(ports, 1, PowerLawFit.MOST_PORTS, "ports")
        .count(nodeNm, ByNode.SMALLEST_NM, ByNode.LARGEST_NM, "nm")
        .of("the model was fitted to");
  }

  private double figure(PowerLawFit fit, Beyond beyond) {
    return fit.at(nodeNm, (double) bits, widthBits, ports, beyond);
  }
}
