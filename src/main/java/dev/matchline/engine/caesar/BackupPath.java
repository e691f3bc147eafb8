package dev.matchline.engine.caesar;

import dev.matchline.sim.Component;
import dev.matchline.sim.Link;

/** Reads the blacklist for every packet, beside the primary path, in case that one is unsure. */
final class BackupPath implements Component {
  private final Link<CaesarLookup> hashed;
  private final Blacklist blacklist;
  private final Link<CaesarLookup> results;

  /** Makes a path whose results can wait {@code slack} cycles for the primary path's. */
  BackupPath(Link<CaesarLookup> hashed, Blacklist blacklist, int slack) {
    this.hashed = hashed;
    this.blacklist = blacklist;
    this.results = blacklist.sram().pipeline("results", slack);
  }

  Link<CaesarLookup> results() {
    return results;
  }

  @Override
  public void tick() {
    blacklist.commands().serve();
    if (hashed.hasArrived() && results.canSend() && blacklist.tryProbe(hashed.peek())) {
      results.send(hashed.take());
    }
  }
}
