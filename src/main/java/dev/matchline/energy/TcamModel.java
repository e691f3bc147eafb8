package dev.matchline.energy;

/**
 * Prices a NOR TCAM after Agrawal and Sherwood (ISPASS 2006): in each search every match line and
 * one search line a column make a full swing. Capacitances are those of a 0.8 um process, shrunk
 * linearly.
 */
public record TcamModel(int nodeNm, int rows, int widthBits) {
  private static final String MODEL = "agrawal-sherwood";
  private static final double MATCH_LINE_FF = 185.796;
  private static final double MATCH_CELL_FF = 10.9187;
  private static final double SEARCH_DRIVER_FF = 119.67;
  private static final double SEARCH_CELL_FF = 6.6012;
  private static final int ENCODER_INPUTS = 256;
  private static final int SUBARRAY_ROWS = 256;

  // These two are fitted to the model's write energy for one subarray.
  private static final double BIT_LINE_PER_SEARCH_LINE = 1.1794;
  private static final double ROW_SELECT_FF = 14_837;

  public Price matchLines() {
    return swing(rows * (MATCH_LINE_FF + MATCH_CELL_FF * widthBits));
  }

  public Price searchLines() {
    return swing(searchLinesFf(rows));
  }

  public Price encoder() {
    int leaves = (rows + ENCODER_INPUTS - 1) / ENCODER_INPUTS;
    return new Price(1.5e-3 * nodeNm / 180 * (2 * leaves - 1), MODEL);
  }

  /** A write selects a row and drives the bit lines of its subarray. The way there is left out. */
  public Price write() {
    return swing(
        ROW_SELECT_FF + BIT_LINE_PER_SEARCH_LINE * searchLinesFf(Math.min(rows, SUBARRAY_ROWS)));
  }

  /** A ternary cell stores two bits, so it leaks as two cells of CACTI's binary CAM do. */
  public Leakage leakage() {
    double mebibits = 2.0 * rows * widthBits / (1 << 20);
    return new Leakage(
        266.5 * StrictMath.pow(mebibits, 0.976) * StrictMath.pow(nodeNm / 65.0, 0.393),
        "cacti-binary-cam-scaled");
  }

  private double searchLinesFf(int rowsCrossed) {
    return widthBits * (SEARCH_DRIVER_FF + SEARCH_CELL_FF * rowsCrossed);
  }

  private Price swing(double femtofarads) {
    double shrink = nodeNm / 800.0;
    double volts = Math.max(0.7, 4.5 * StrictMath.pow(shrink, 2.0 / 3));
    return new Price(femtofarads * shrink * volts * volts * 1e-6, MODEL);
  }
}
