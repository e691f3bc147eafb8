package dev.matchline.report;

import dev.matchline.spec.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people: grouped digits, few significant ones, and a fitting unit. */
final class Figures {
  private static final List<String> SI_PREFIXES = List.of("f", "p", "n", "u", "m", "", "k", "M");
  private static final List<String> BYTE_UNITS = List.of("B", "KiB", "MiB", "GiB");

  private Figures() {}

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a value to four significant digits. */
  static String real(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
    return value != 0 && Math.abs(value) < 1e-4
        ? String.format(Locale.ROOT, "%.2e", value)
        : rounded.toPlainString();
  }

  static String percent(double fraction) {
    return fraction != 0 && fraction < 1e-6 ? real(fraction) : real(100 * fraction) + "%";
  }

  /** Returns a value with the SI prefix that puts it between 1 and 1000. */
  static String si(double value, String unit) {
    int step = SI_PREFIXES.indexOf("");
    double scaled = value;
    for (; scaled != 0 && scaled < 1 && step > 0; step--) {
      scaled *= 1000;
    }
    for (; scaled >= 1000 && step < SI_PREFIXES.size() - 1; step++) {
      scaled /= 1000;
    }
    return real(scaled) + " " + SI_PREFIXES.get(step) + unit;
  }

  static String energy(double nanojoules) {
    return si(nanojoules * 1e-9, "J");
  }

  static String size(long bits) {
    double scaled = (double) bits / 8;
    int step = 0;
    for (; scaled >= 1024 && step < BYTE_UNITS.size() - 1; step++) {
      scaled /= 1024;
    }
    return real(scaled) + " " + BYTE_UNITS.get(step);
  }

  static String usd(double dollars) {
    return String.format(Locale.ROOT, "$%,.2f", dollars);
  }

  /** Returns a statistic with its unit. */
  static String of(Number value, Unit unit) {
    String plain = value instanceof Double ? real(value.doubleValue()) : count(value.longValue());
    return switch (unit) {
      case COUNT, OPERATIONS -> plain;
      case FRACTION -> percent(value.doubleValue());
      case BITS -> size(value.longValue());
      case PACKETS, FLOWS, CYCLES -> plain + " " + unit.name().toLowerCase(Locale.ROOT);
    };
  }
}
