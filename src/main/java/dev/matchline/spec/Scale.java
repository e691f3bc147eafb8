package dev.matchline.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A family of units, which reads and writes amounts exactly. Letter case and spaces are free. */
final class Scale {
  private static final Pattern AMOUNT =
      Pattern.compile("((?:\\d[\\d_]{0,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:e[+-]?\\d{1,2})?)(.*)");

  private record Step(String symbol, BigDecimal size) {}

  private final String expected;
  private final List<Step> steps;

  Scale(String expected) {
    this(expected, List.of());
  }

  private Scale(String expected, List<Step> steps) {
    this.expected = expected;
    this.steps = steps;
  }

  /** Returns this scale with one more unit. Later units are preferred for writing. */
  Scale with(String symbol, long size) {
    var more = new ArrayList<>(steps);
    more.add(new Step(symbol, BigDecimal.valueOf(size)));
    return new Scale(expected, List.copyOf(more));
  }

  /** Returns the amount in the base unit. */
  BigDecimal parse(String text) {
    Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (amount.matches()) {
      for (Step step : steps) {
        if (step.symbol.equalsIgnoreCase(amount.group(2).replace(" ", ""))) {
          return new BigDecimal(amount.group(1).replace("_", "")).multiply(step.size);
        }
      }
    }
    throw mismatch();
  }

  /** Returns the amount in the base unit, rounded to a whole number that is within bounds. */
  long parseWhole(String text, long min, long max) {
    BigDecimal whole = parse(text).setScale(0, RoundingMode.HALF_UP);
    if (whole.compareTo(BigDecimal.valueOf(min)) < 0
        || whole.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new IllegalArgumentException(expected + ", from " + format(min) + " to " + format(max));
    }
    return whole.longValueExact();
  }

  /** Writes an amount in the last unit that divides it. */
  String format(long amount) {
    Step best = steps.get(0);
    for (Step step : steps) {
      if (amount != 0 && amount % step.size.longValue() == 0) {
        best = step;
      }
    }
    return (amount / best.size.longValue() + " " + best.symbol).strip();
  }

  IllegalArgumentException mismatch() {
    return new IllegalArgumentException(expected);
  }
}
