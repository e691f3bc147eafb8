package dev.matchline.dram;

import java.util.Locale;

/** What becomes of a row after a read or write. */
public enum PagePolicy {
  /** It stays open until another row of its bank is needed, or a refresh. */
  OPEN,
  /** It is precharged at once. */
  CLOSE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
