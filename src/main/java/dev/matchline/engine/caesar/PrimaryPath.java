package dev.matchline.engine.caesar;

import dev.matchline.bits.Bits;
import dev.matchline.engine.CommandPort;
import dev.matchline.engine.PointerTable;
import dev.matchline.engine.Script;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Tcam;
import dev.matchline.hardware.TcamResult;
import dev.matchline.sim.Channel;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scope;

/** Tests every filter in the TCAM at once, then reads the matching row's pointer from SRAM A. */
final class PrimaryPath implements Component {
  private final Link<CaesarLookup> hashed;
  private final Tcam tcam;
  private final Link<CaesarLookup> searched;
  private final PointerTable pointers;
  private final Link<CaesarLookup> results;
  private final Encoding encoding;
  private final CommandPort tcamCommands;

  private final Channel<Step> tcamControl;

  /** Makes a path whose results can wait {@code slack} cycles for the backup path's. */
  PrimaryPath(
      Scope scope,
      Link<CaesarLookup> hashed,
      Tcam tcam,
      PointerTable pointers,
      Encoding encoding,
      int slack) {
    this.hashed = hashed;
    this.tcam = tcam;
    this.searched = tcam.pipeline("results");
    this.pointers = pointers;
    this.results = pointers.sram().pipeline("results", slack);
    this.encoding = encoding;
    this.tcamCommands = new CommandPort(scope, tcam);

    this.tcamControl = tcamCommands.connect("tcam");
  }

  Link<CaesarLookup> results() {
    return results;
  }

  int rows() {
    return tcam.spec().rows();
  }

  @Override
  public void tick() {
    tcamCommands.serve();
    pointers.serve();
    search();
    readPointer();
  }

  private void search() {
    if (hashed.hasArrived() && searched.canSend()) {
      CaesarLookup lookup = hashed.peek();
      TcamResult result = tcam.trySearch(lookup, lookup.packet().id());
      if (result != null) {
        lookup.row = result.row();
        lookup.isMultiMatch = result.isMultiMatch();
        searched.send(hashed.take());
      }
    }
  }

  private void readPointer() {
    if (searched.hasArrived() && results.canSend()) {
      CaesarLookup lookup = searched.peek();
      lookup.primaryPointer = pointers.tryRead(lookup.row, lookup.packet().id());
      if (lookup.primaryPointer != PointerTable.BUSY) {
        results.send(searched.take());
      }
    }
  }

  void load(int row, Bits filter, int pointer) {
    tcam.load(row, encoding.entry(filter));
    pointers.load(row, pointer);
  }

  void writePointer(Script script, int row, int pointer) {
    pointers.write(script, row, pointer);
  }

  void writeFilter(Script script, int row, Bits filter) {
    script.send(tcamControl, () -> tcam.tryWrite(row, encoding.entry(filter)));
  }

  void clearFilter(Script script, int row) {
    script.send(tcamControl, () -> tcam.tryClear(row));
  }
}
