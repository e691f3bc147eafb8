package dev.matchline.report;

import dev.matchline.spec.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people: grouped digits, few significant ones, and a fitting unit. */
final class Figures {
  private static final MathContext FOUR_DIGITS = new MathContext(4);
  private static final List<String> SI_PREFIXES = List.of("f", "p", "n", "u", "m", "", "k", "M");
  private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB");

  private Figures() {}

  /** Returns whether a value is whole, and small enough for a double to have kept every digit. */
  static boolean isCount(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15;
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a count of things, given their plural in -s. */
  static String count(long value, String things) {
    return count(value) + " " + (value == 1 ? things.substring(0, things.length() - 1) : things);
  }

  /**
   * Returns a value to four significant digits, or to the nearest whole number if that has more.
   */
  static String real(double value) {
    if (Math.abs(value) >= 999.95) {
      return count(Math.round(value));
    }
    return value != 0 && Math.abs(value) < 1e-4
        ? String.format(Locale.ROOT, "%.3e", value)
        : rounded(value).stripTrailingZeros().toPlainString();
  }

  static String percent(double fraction) {
    return real(100 * fraction) + "%";
  }

  /** Returns a value with the SI prefix that puts it between 1 and 1000. */
  static String si(double value, String unit) {
    // Rounding comes first, as it can carry a value up to the next prefix.
    BigDecimal rounded = rounded(value);
    int exponent = rounded.precision() - rounded.scale() - 1;
    int none = SI_PREFIXES.indexOf("");
    int step = Math.max(0, Math.min(SI_PREFIXES.size() - 1, none + Math.floorDiv(exponent, 3)));
    double scaled = rounded.scaleByPowerOfTen(3 * (none - step)).doubleValue();
    return real(scaled) + " " + SI_PREFIXES.get(step) + unit;
  }

  static String energy(double nanojoules) {
    return si(nanojoules * 1e-9, "J");
  }

  static String size(long bits) {
    double scaled = (double) bits / 8;
    int step = 0;
    for (; Math.round(scaled) >= 1024 && step < BYTE_UNITS.size() - 1; step++) {
      scaled /= 1024;
    }
    return real(scaled) + " " + BYTE_UNITS.get(step);
  }

  /** Returns a price to the cent, unless cents are too coarse to show it. */
  static String usd(double dollars) {
    return "$" + (dollars < 0.1 ? real(dollars) : String.format(Locale.ROOT, "%,.2f", dollars));
  }

  /** Returns a statistic with its unit. */
  static String of(Number value, Unit unit) {
    String name = unit.name().toLowerCase(Locale.ROOT);
    boolean isReal = value instanceof Double;
    return switch (unit) {
      case COUNT, OPERATIONS -> isReal ? real(value.doubleValue()) : count(value.longValue());
      case FRACTION -> percent(value.doubleValue());
      case BITS -> size(value.longValue());
      case PACKETS, FLOWS, CYCLES ->
          isReal ? real(value.doubleValue()) + " " + name : count(value.longValue(), name);
    };
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value).round(FOUR_DIGITS);
  }
}
