package dev.matchline.reproduce;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How a quantity is written. */
enum Notation {
  NUMBER,
  PERCENT,
  DOLLARS;

  private static final MathContext THREE_DIGITS = new MathContext(3);

  String of(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return switch (this) {
      case NUMBER -> digits(value);
      case PERCENT -> isTiny(100 * value) ? digits(value) : digits(100 * value) + "%";
      case DOLLARS -> "$" + digits(value);
    };
  }

  /** Such a value takes an exponent, which would be misread before a per cent sign. */
  private static boolean isTiny(double value) {
    return value != 0 && Math.abs(value) < 5e-5;
  }

  private static String digits(double value) {
    if (Math.abs(value) >= 999.5) {
      return String.format(Locale.ROOT, "%,d", Math.round(value));
    }
    return isTiny(value)
        ? String.format(Locale.ROOT, "%.1e", value)
        : new BigDecimal(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString();
  }
}
