package dev.matchline.engine.tcam;

import dev.matchline.engine.PointerTable;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;

/** Reads the pointer of the row that a lookup has found. */
final class PointerStage implements Component {
  private final Link<TcamLookup> searched;
  private final PointerTable pointers;
  private final Link<TcamLookup> results;

  PointerStage(Link<TcamLookup> searched, PointerTable pointers) {
    this.searched = searched;
    this.pointers = pointers;
    this.results = pointers.sram().pipeline("results");
  }

  Link<TcamLookup> results() {
    return results;
  }

  @Override
  public void tick() {
    pointers.serve();
    if (searched.hasArrived() && results.canSend()) {
      TcamLookup lookup = searched.peek();
      lookup.pointer = pointers.tryRead(lookup.row, lookup.packet().id());
      if (lookup.pointer != PointerTable.BUSY) {
        results.send(searched.take());
      }
    }
  }
}
