package dev.matchline.engine;

import dev.matchline.bits.Bits;
import dev.matchline.hardware.Sram;
import dev.matchline.sim.Clock;
import dev.matchline.sim.Scope;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A step that reads a word of SRAM, edits it once it has arrived, and writes it back. */
public final class ReadModifyWrite implements Step {
  private final Sram sram;
  private final Clock clock;
  private final int address;
  private final Predicate<Bits> edit;
  private @Nullable Bits word;
  private long arrivesAt;
  private boolean isEdited;

  /**
   * Makes the step for a {@link CommandPort}, which keeps other changes out until it has ended.
   *
   * @param edit changes the word, and returns whether it did; if not, nothing is written
   */
  public ReadModifyWrite(Sram sram, Clock clock, int address, Predicate<Bits> edit) {
    this.sram = sram;
    this.clock = clock;
    this.address = address;
    this.edit = edit;
  }

  @Override
  public boolean advance() {
    if (word == null) {
      Bits view = sram.tryRead(address, Scope.NO_PACKET);
      if (view == null) {
        return false;
      }
      word = view.copy();
      arrivesAt = clock.now() + sram.latency();
    }
    if (!clock.reached(arrivesAt)) {
      return false;
    }
    isEdited = isEdited || edit.test(word);
    return !isEdited || sram.tryWrite(address, word);
  }
}
