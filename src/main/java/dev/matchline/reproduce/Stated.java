package dev.matchline.reproduce;

/**
 * A number in a paper, and the values that count as agreeing with it.
 *
 * @param value not a number where the paper gives none
 * @param tolerance the range from {@code low} to {@code high} in words; empty if not to be judged
 */
record Stated(double value, double low, double high, String tolerance) {
  /** A point of a curve for which the text has no number. */
  static final Stated NOTHING = unjudged(Double.NaN);

  /** For sizes and prices, which involve little chance. */
  static Stated closely(double value) {
    return new Stated(value, 0.95 * value, 1.05 * value, "5%");
  }

  /** For shares and savings. */
  static Stated toFivePoints(double share) {
    return new Stated(share, share - 0.05, share + 0.05, "5 points");
  }

  /** For rates, which change steeply with the table. */
  static Stated roughly(double value) {
    return new Stated(value, value / 2, value * 2, "factor 2");
  }

  /** For what the paper itself gives as an order of magnitude. */
  static Stated inOrderOf(double value) {
    return new Stated(value, value / 10, value * 10, "factor 10");
  }

  static Stated atMost(double value) {
    return new Stated(value, Double.NEGATIVE_INFINITY, value, "at most");
  }

  /** For a mean that comes with the least and the most of the paper's own cases. */
  static Stated ranging(double mean, double least, double most) {
    String range = Notation.PERCENT.of(least) + " to " + Notation.PERCENT.of(most);
    return new Stated(mean, least, most, range);
  }

  /** For a rate so low that it stands for less than one event in the paper's trials. */
  static Stated rareIn(double value, double trials) {
    double high = Measured.rate(0, trials).high();
    return new Stated(value, 0, high, "to " + Notation.PERCENT.of(high));
  }

  static Stated unjudged(double value) {
    return new Stated(value, Double.NaN, Double.NaN, "");
  }

  boolean admits(double other) {
    return low <= other && other <= high;
  }
}
