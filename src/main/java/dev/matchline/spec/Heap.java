package dev.matchline.spec;

import java.util.Locale;

/** Refuses up front what the JVM's heap cannot hold, rather than failing after a long load. */
public final class Heap {
  private static final long MIB = 1 << 20;

  private Heap() {}

  /** Returns how large the heap can get. It may decide how fast a run is, but never its result. */
  public static long bytes() {
    return Runtime.getRuntime().maxMemory();
  }

  /**
   * Requires the heap to be at least this large.
   *
   * @param what needs the memory, as the subject of a sentence
   */
  public static void require(double bytes, String key, String what) {
    long heap = bytes();
    if (bytes > (double) heap) {
      long needed = (long) Math.ceil(bytes / MIB);
      throw new KeyException(
          key,
          String.format(
              Locale.ROOT,
              "%s would need about %,d MiB, but the heap has %,d MiB; raise it, as in"
                  + " MATCHLINE_OPTS=-Xmx%dg",
              what,
              needed,
              heap / MIB,
              needed * 5 / 4 / 1024 + 1));
    }
  }
}
