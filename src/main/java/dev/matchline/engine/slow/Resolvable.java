package dev.matchline.engine.slow;

import dev.matchline.engine.NextHopTable;
import dev.matchline.net.Prefix;

/** A lookup that may need the slow path. */
public interface Resolvable {
  /** Returns the address that is looked up. */
  Prefix address();

  /** Returns a hash of that address. */
  long digest();

  /** Returns whether the lookup cannot be decided without an answer. */
  boolean needsAnswer();

  /** Gives it the pointer that DRAM holds, or {@link NextHopTable#NO_ROUTE}. */
  void answer(int pointer);
}
