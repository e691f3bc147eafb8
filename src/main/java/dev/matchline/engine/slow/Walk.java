package dev.matchline.engine.slow;

import dev.matchline.engine.NextHopTable;

/** A search of a table in DRAM, as a chain of reads of which each may depend on the one before. */
public abstract class Walk {
  private final int bytes;
  private boolean hasEnded;
  private int pointer;

  /** Starts a walk whose reads are each this long. */
  protected Walk(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the DRAM address of the next read. */
  protected abstract long address();

  /** Takes in what that read finds, and calls {@link #end} if no more is needed. */
  protected abstract void read();

  /** Ends the walk with a pointer, or with {@link NextHopTable#NO_ROUTE}. */
  protected final void end(int found) {
    hasEnded = true;
    pointer = found;
  }

  final int bytes() {
    return bytes;
  }

  final boolean hasEnded() {
    return hasEnded;
  }

  final int pointer() {
    return pointer;
  }
}
