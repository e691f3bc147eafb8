package dev.matchline.spec;

import java.math.BigDecimal;

/** A number of events in each second of simulated time. */
public record Rate(double perSecond) implements Quantity {
  private static final Scale SCALE =
      new Scale("a rate such as 200/s")
          .with("", 1)
          .with("/s", 1)
          .with("k/s", 1_000)
          .with("/ms", 1_000)
          .with("M/s", 1_000_000)
          .with("/us", 1_000_000);

  public static Rate parse(String text) {
    double perSecond = SCALE.parse(text).doubleValue();
    if (perSecond != 0 && (perSecond < 1e-9 || perSecond > 1e15)) {
      throw new IllegalArgumentException("a rate of 0 or from 1e-9/s to 1e15/s");
    }
    return new Rate(perSecond);
  }

  @Override
  public String toString() {
    return BigDecimal.valueOf(perSecond).stripTrailingZeros().toPlainString() + "/s";
  }
}
