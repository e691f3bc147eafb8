package dev.matchline.sim;

/**
 * Tells the cycle, and learns from the questions put to it which cycle matters next.
 *
 * <p>Idle cycles are skipped safely because components keep two rules: they wait for a cycle only
 * through {@link #reached}, and they {@link #stir} when they change state. Links and ports do both
 * on their behalf.
 */
public final class Clock {
  /** A cycle that is never reached. */
  public static final long NEVER = Long.MAX_VALUE;

  private long now;
  private long booked = NEVER;
  private long lastStirred = -1;

  Clock() {}

  /** Returns the current cycle, counted from 0. */
  public long now() {
    return now;
  }

  /** Returns whether a cycle has come. If it has not, the scheduler will not skip past it. */
  public boolean reached(long cycle) {
    if (cycle <= now) {
      return true;
    }
    if (cycle < booked) {
      booked = cycle;
    }
    return false;
  }

  /** Notes that state has changed, so the next cycle is not idle. */
  public void stir() {
    lastStirred = now;
  }

  /** Returns the number of cycles up to and including the last in which anything changed. */
  public long elapsed() {
    return lastStirred + 1;
  }

  boolean isStirred() {
    return lastStirred == now;
  }

  /** Returns the next cycle in which something can happen, or {@link #NEVER}. */
  long next() {
    return isStirred() ? now + 1 : booked;
  }

  void advanceTo(long cycle) {
    now = cycle;
    booked = NEVER;
  }
}
