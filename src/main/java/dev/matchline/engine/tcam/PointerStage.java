package dev.matchline.engine.tcam;

import dev.matchline.bits.Bits;
import dev.matchline.engine.CommandPort;
import dev.matchline.engine.NextHopTable;
import dev.matchline.engine.Script;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Sram;
import dev.matchline.hardware.TcamResult;
import dev.matchline.sim.Channel;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scope;

/** Reads the matching row's pointer from an SRAM that has a word for each row. */
final class PointerStage implements Component {
  private final Link<TcamLookup> searched;
  private final Sram sram;
  private final Link<TcamLookup> results;
  private final CommandPort commands;
  private final Channel<Step> control;

  PointerStage(Scope scope, Link<TcamLookup> searched, Sram sram) {
    this.searched = searched;
    this.sram = sram;
    this.results = sram.pipeline("results");
    this.commands = new CommandPort(scope, sram);
    this.control = commands.connect("control");
  }

  Link<TcamLookup> results() {
    return results;
  }

  @Override
  public void tick() {
    commands.serve();
    if (searched.hasArrived() && results.canSend() && tryRead(searched.peek())) {
      results.send(searched.take());
    }
  }

  private boolean tryRead(TcamLookup lookup) {
    if (lookup.row == TcamResult.NO_ROW) {
      lookup.pointer = NextHopTable.NO_ROUTE;
      return true;
    }
    Bits word = sram.tryRead(lookup.row, lookup.packet().id());
    if (word != null) {
      lookup.pointer = (int) word.get(0, sram.spec().width());
    }
    return word != null;
  }

  void load(int row, int pointer) {
    sram.load(row, encode(pointer));
  }

  void write(Script script, int row, int pointer) {
    script.send(control, () -> sram.tryWrite(row, encode(pointer)));
  }

  private Bits encode(int pointer) {
    Bits word = sram.newWord();
    word.set(0, sram.spec().width(), pointer);
    return word;
  }
}
