package dev.matchline.spec;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A length of time, in clock cycles (a bare number) or in seconds. */
public sealed interface Span extends Quantity {
  /** Returns the span in cycles of a clock, rounded up. */
  long cycles(Frequency clock);

  static Span parse(String text) {
    boolean inCycles = text.strip().matches("(?i).*(\\d|cycles?)");
    if (!inCycles) {
      return new Time(Time.SCALE.parseWhole(text, 0, Time.LONGEST));
    }
    if (Cycles.SCALE.parse(text).stripTrailingZeros().scale() > 0) {
      throw Cycles.SCALE.mismatch();
    }
    return new Cycles(Cycles.SCALE.parseWhole(text, 0, Cycles.LONGEST));
  }

  /** A span that scales with the clock. */
  record Cycles(long count) implements Span {
    private static final long LONGEST = 1_000_000_000_000_000L;
    private static final Scale SCALE =
        new Scale(Time.EXPECTED).with("", 1).with("cycle", 1).with("cycles", 1);

    @Override
    public long cycles(Frequency clock) {
      return count;
    }

    @Override
    public String toString() {
      return Long.toString(count);
    }
  }

  /** A span that is the same under any clock. */
  record Time(long picoseconds) implements Span {
    private static final String EXPECTED = "a whole number of cycles or a time such as 4 ns";
    private static final long SECOND = 1_000_000_000_000L;
    private static final long LONGEST = 1_000 * 3_600 * SECOND;
    private static final Scale SCALE =
        new Scale(EXPECTED)
            .with("ps", 1)
            .with("ns", 1_000)
            .with("\u00b5s", 1_000_000)
            .with("us", 1_000_000)
            .with("ms", 1_000_000_000)
            .with("s", SECOND)
            .with("min", 60 * SECOND)
            .with("h", 3_600 * SECOND);

    @Override
    public long cycles(Frequency clock) {
      return BigDecimal.valueOf(picoseconds)
          .multiply(BigDecimal.valueOf(clock.hertz()))
          .divide(BigDecimal.valueOf(SECOND), 0, RoundingMode.CEILING)
          .longValueExact();
    }

    @Override
    public String toString() {
      return SCALE.format(picoseconds);
    }
  }
}
