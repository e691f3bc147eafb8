package dev.matchline.reproduce;

/**
 * A number from a simulation.
 *
 * @param low with {@code high}, the range that chance leaves open if there were few events
 */
record Measured(double value, double low, double high) {
  private static final int ENOUGH_EVENTS = 10;

  static Measured exactly(double value) {
    return new Measured(value, value, value);
  }

  /** Returns a quotient, which is not a number if there is nothing to divide by. */
  static Measured ratio(double part, double whole) {
    return exactly(whole == 0 ? Double.NaN : part / whole);
  }

  /** Returns the share of independent trials in which something happened. */
  static Measured rate(double rate, double trials) {
    double events = rate * trials;
    if (events >= ENOUGH_EVENTS) {
      return exactly(rate);
    }
    // The score interval of a Poisson count, at two standard deviations.
    double reach = 2 * Math.sqrt(events + 1);
    return new Measured(rate, (events + 2 - reach) / trials, (events + 2 + reach) / trials);
  }
}
