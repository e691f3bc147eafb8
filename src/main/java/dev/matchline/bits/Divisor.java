package dev.matchline.bits;

import java.math.BigInteger;

/**
 * Divides by a fixed number with a multiplication, which takes a tenth of the time (Granlund and
 * Montgomery, 1994). It is exact for every dividend that is not negative.
 */
public final class Divisor {
  private final int divisor;
  private final int shift;

  /** 2^(64 + shift) / divisor, rounded up, less 2^64. */
  private final long reciprocal;

  public Divisor(int divisor) {
    if (divisor < 1) {
      throw new IllegalArgumentException("cannot divide by " + divisor);
    }
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(divisor - 1);
    this.divisor = divisor;
    this.shift = Math.max(0, bits - 1);
    this.reciprocal =
        divisor == 1
            ? 0
            : BigInteger.ONE.shiftLeft(63 + bits).divide(BigInteger.valueOf(divisor)).longValue()
                + 1;
  }

  public int value() {
    return divisor;
  }

  public long quotientOf(long dividend) {
    return (Math.multiplyHigh(reciprocal, dividend) + dividend) >>> shift;
  }

  public int remainderOf(long dividend) {
    return (int) (dividend - quotientOf(dividend) * divisor);
  }
}
