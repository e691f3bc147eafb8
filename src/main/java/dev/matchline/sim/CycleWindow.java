package dev.matchline.sim;

/** The cycles from {@code first} to {@code last}, both included. */
public record CycleWindow(long first, long last) {
  public static final CycleWindow ALL = new CycleWindow(0, Long.MAX_VALUE);

  public CycleWindow {
    if (first < 0 || last < first) {
      throw new IllegalArgumentException("no cycles from " + first + " to " + last);
    }
  }

  public boolean contains(long cycle) {
    return first <= cycle && cycle <= last;
  }
}
