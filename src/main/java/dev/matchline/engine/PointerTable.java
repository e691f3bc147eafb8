package dev.matchline.engine;

import dev.matchline.bits.Bits;
import dev.matchline.hardware.Sram;
import dev.matchline.hardware.SramConfig;
import dev.matchline.hardware.TcamResult;
import dev.matchline.sim.Channel;
import dev.matchline.sim.Scope;

/** An SRAM with a word for each row of a TCAM, which points into a {@link NextHopTable}. */
public final class PointerTable {
  /** What a read gives that has to wait for a port. */
  public static final int BUSY = -2;

  private final Sram sram;
  private final int width;
  private final CommandPort commands;
  private final Channel<Step> control;

  public PointerTable(Scope scope, EngineContext context, SramConfig config, int rows) {
    this.width = Bits.widthFor(NextHopTable.slotsFor(context.extent()));
    this.sram = context.chip().sram(scope, config.shape(scope, rows, width));
    this.commands = new CommandPort(scope, sram);
    this.control = commands.connect("control");
  }

  public Sram sram() {
    return sram;
  }

  /** Lets the control plane's writes in. The owner calls this first in each tick. */
  public void serve() {
    commands.serve();
  }

  /** Returns a row's pointer, or {@link #BUSY}. A search that found no row takes no read. */
  public int tryRead(int row, long packet) {
    if (row == TcamResult.NO_ROW) {
      return NextHopTable.NO_ROUTE;
    }
    Bits word = sram.tryRead(row, packet);
    return word == null ? BUSY : (int) word.get(0, width);
  }

  public void load(int row, int pointer) {
    sram.load(row, encode(pointer));
  }

  public void write(Script script, int row, int pointer) {
    script.send(control, () -> sram.tryWrite(row, encode(pointer)));
  }

  private Bits encode(int pointer) {
    Bits word = sram.newWord();
    word.set(0, width, pointer);
    return word;
  }
}
