package dev.matchline.engine;

import dev.matchline.bits.Bits;
import dev.matchline.hardware.Sram;
import dev.matchline.sim.Clock;
import dev.matchline.sim.Scope;
import java.util.function.Predicate;

/**
 * A step that reads a word of SRAM, edits it once it has arrived, and writes it back. Send it to a
 * {@link CommandPort}, which keeps other changes out until it has ended. It can then start again.
 */
public abstract class ReadModifyWrite implements Step {
  private enum Phase {
    READ,
    EDIT,
    WRITE
  }

  private final Sram sram;
  private final Clock clock;
  private final Bits word;
  private int address;
  private Phase phase = Phase.READ;
  private long arrivesAt;

  protected ReadModifyWrite(Sram sram, Clock clock) {
    this.sram = sram;
    this.clock = clock;
    this.word = sram.newWord();
  }

  /** Returns a step for one use, which makes the given {@link #edit}. */
  public static Step once(Sram sram, Clock clock, int address, Predicate<Bits> edit) {
    return new ReadModifyWrite(sram, clock) {
      @Override
      protected boolean edit(Bits word) {
        return edit.test(word);
      }
    }.start(address);
  }

  /** Aims the step at an address, and returns it. */
  public final Step start(int newAddress) {
    address = newAddress;
    phase = Phase.READ;
    return this;
  }

  /** Changes the word, and returns whether it did; if not, nothing is written. */
  protected abstract boolean edit(Bits word);

  /** Hears that the step has ended. */
  protected void onEnd() {}

  @Override
  public final boolean advance() {
    if (phase == Phase.READ) {
      Bits view = sram.tryRead(address, Scope.NO_PACKET);
      if (view == null) {
        return false;
      }
      word.copyFrom(view);
      arrivesAt = clock.now() + sram.latency();
      phase = Phase.EDIT;
    }
    if (!clock.reached(arrivesAt)) {
      return false;
    }
    if (phase == Phase.WRITE || edit(word)) {
      phase = Phase.WRITE;
      if (!sram.tryWrite(address, word)) {
        return false;
      }
    }
    onEnd();
    return true;
  }
}
