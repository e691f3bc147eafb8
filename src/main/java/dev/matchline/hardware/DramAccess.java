package dev.matchline.hardware;

import dev.matchline.sim.Scope;

/**
 * A read or write of DRAM. What the DRAM holds is kept in its clients' own data structures, which
 * they touch only in {@link #perform}.
 */
public interface DramAccess {
  /** Returns the address of the first byte. */
  long address();

  int bytes();

  boolean isWrite();

  /** Returns the packet that the access serves, or {@link Scope#NO_PACKET}. */
  long packet();

  /** Moves the data. The DRAM calls this once, in the order in which it accepts accesses. */
  void perform();
}
