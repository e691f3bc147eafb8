package dev.matchline.engine.tcam;

import dev.matchline.engine.Lookup;
import dev.matchline.hardware.TcamKey;
import dev.matchline.hardware.TernaryWord;

/** A packet and what its search has found. */
final class TcamLookup extends Lookup implements TcamKey {
  private final EntryFormat format;
  int row;
  int pointer;

  TcamLookup(EntryFormat format) {
    this.format = format;
  }

  /** Returns whether the address is of a kind that the table can hold, and so has a word. */
  boolean hasWord() {
    return format.hasTagFor(packet().destination().address());
  }

  @Override
  public long id() {
    return packet().destinationId();
  }

  @Override
  public TernaryWord word() {
    return format.encode(packet().destination().address());
  }
}
