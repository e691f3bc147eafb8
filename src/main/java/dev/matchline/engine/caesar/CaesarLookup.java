package dev.matchline.engine.caesar;

import dev.matchline.bloom.HashWork;
import dev.matchline.engine.Lookup;
import dev.matchline.engine.slow.Resolvable;
import dev.matchline.net.DestinationMemo;
import dev.matchline.net.Prefix;

/** What each of Caesar's stages has found out about a packet. */
@SuppressWarnings("NullAway.Init") // The hash stage fills in a lookup before anything reads it.
final class CaesarLookup extends Lookup implements Resolvable {
  AddressHasher.Hashed key;

  // From the primary path.
  int row;
  boolean isMultiMatch;
  int primaryPointer;

  // From the backup path.
  boolean isBlacklisted;
  boolean needsRefresh;
  int backupPointer;

  /** Takes the hashes of the packet's destination, and returns the work that they stand for. */
  HashWork hash(DestinationMemo<AddressHasher.Hashed> keys) {
    key = keys.get(packet().destination());
    return key.work();
  }

  @Override
  public Prefix address() {
    return key.address();
  }

  @Override
  public long digest() {
    return key.digest();
  }

  @Override
  public void answer(int pointer) {
    backupPointer = pointer;
  }

  /** Returns whether only the RIB can tell where the packet goes, also once it has. */
  @Override
  public boolean needsAnswer() {
    return isMultiMatch && !isBlacklisted;
  }

  /** Returns the pointer that the multi-match line selects. */
  int pointer() {
    return isMultiMatch ? backupPointer : primaryPointer;
  }
}
