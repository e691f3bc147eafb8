package dev.matchline.engine.caesar;

import dev.matchline.net.Packet;

/** A packet inside the engine, with what each stage has found out about it. It is recycled. */
@SuppressWarnings("NullAway.Init") // The hash stage fills in a lookup before anything reads it.
final class Lookup {
  Packet packet;
  AddressHasher.Hashed key;
  int epoch;

  // From the primary path.
  int row;
  boolean isMultiMatch;
  int primaryPointer;

  // From the backup path.
  boolean isBlacklisted;
  boolean needsRefresh;
  int backupPointer;

  /** Returns whether only the RIB can tell where the packet goes. */
  boolean needsRib() {
    return isMultiMatch && !isBlacklisted;
  }

  /** Returns the pointer that the multi-match line selects. */
  int pointer() {
    return isMultiMatch ? backupPointer : primaryPointer;
  }

  @Override
  public String toString() {
    return packet.toString();
  }
}
