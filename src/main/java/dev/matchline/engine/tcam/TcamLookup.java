package dev.matchline.engine.tcam;

import dev.matchline.engine.Lookup;

/** A packet and what its search has found. */
final class TcamLookup extends Lookup {
  int row;
  int pointer;
}
