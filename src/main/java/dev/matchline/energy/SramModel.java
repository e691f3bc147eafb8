package dev.matchline.energy;

/** Prices an SRAM by power laws fitted to CACTI 7, around 64 KiB of 64-bit words at 65 nm. */
public record SramModel(int nodeNm, long bits, int widthBits, int ports) {
  private static final String MODEL = "cacti-fit";

  public Price read() {
    return new Price(0.03005 * scale(0.548, 0.618, 0.867, 1.676), MODEL);
  }

  public Price write() {
    return new Price(0.03088 * scale(0.484, 0.849, 0.905, 1.750), MODEL);
  }

  public Leakage leakage() {
    return new Leakage(53.59 * scale(0.970, 0, 0.561, 0.593), MODEL);
  }

  private double scale(double bySize, double byWidth, double byPorts, double byNode) {
    return StrictMath.pow(bits / (65_536 * 8.0), bySize)
        * StrictMath.pow(widthBits / 64.0, byWidth)
        * StrictMath.pow(ports, byPorts)
        * StrictMath.pow(nodeNm / 65.0, byNode);
  }
}
