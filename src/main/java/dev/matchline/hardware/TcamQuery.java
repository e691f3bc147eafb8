package dev.matchline.hardware;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A key, and the result of its latest search. Keep one for a key that comes again: the TCAM then
 * reuses that result for as long as no write can have changed it. The next search overwrites the
 * result, so a caller that has the same query in flight twice must copy it first.
 */
public final class TcamQuery {
  /** The row of a search that matched none. */
  public static final int NO_ROW = -1;

  final TernaryWord key;

  /** The digits of the key that are not *. */
  final int digits;

  @Nullable TcamArray searchedIn;
  long searchedAtVersion;
  int row = NO_ROW;
  int matches;

  public TcamQuery(TernaryWord key) {
    this.key = key;
    this.digits = Arrays.stream(key.care).mapToInt(Long::bitCount).sum();
  }

  /** Returns the priority encoder's output: the lowest row that matched, or {@link #NO_ROW}. */
  public int row() {
    return row;
  }

  /** Returns the multi-match line: whether more than one row matched. */
  public boolean isMultiMatch() {
    return matches > 1;
  }

  /** Returns {@code miss}, {@code hit ROW} or {@code multi ROW}. */
  public String outcome() {
    return matches == 0 ? "miss" : (isMultiMatch() ? "multi " : "hit ") + row;
  }
}
