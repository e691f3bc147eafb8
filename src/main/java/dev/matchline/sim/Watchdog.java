package dev.matchline.sim;

/** Tells a run that is busy but gets nowhere from one that is merely long. */
public final class Watchdog {
  /** How many busy cycles may pass without progress. Idle cycles do not count. */
  static final int PATIENCE = 1 << 22;

  private int busyCycles;

  Watchdog() {}

  /** Reports real progress, such as a packet that left or a control step that ended. */
  public void feed() {
    busyCycles = 0;
  }

  /** Counts a busy cycle, and returns whether that was one too many. */
  boolean barks() {
    return ++busyCycles > PATIENCE;
  }
}
