package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import dev.matchline.energy.Leakage;
import dev.matchline.energy.SramModel;
import dev.matchline.energy.Technology;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A static memory of equal words.
 *
 * <p>Consecutive addresses lie in consecutive banks. Each bank has one port that reads or writes,
 * and any further ports only read. A read in the same cycle as a write to its address returns the
 * old word. Words start as zeros.
 */
public final class Sram extends Block {
  /**
   * The shape and speed of an SRAM.
   *
   * @param ports of each bank
   */
  public record Spec(int depth, int width, int banks, int ports, Timing timing) {
    public long bits() {
      return (long) depth * width;
    }
  }

  private record PendingWrite(int address, Bits word) {}

  private final Spec spec;
  private final SramModel bankModel;
  private final Technology technology;
  private final int stride;
  private final long[] cells;
  private final Bits view;
  private final SramPort[] ports;
  private final boolean[] readIsWaiting;
  private final boolean[] writeIsWaiting;
  private final List<PendingWrite> pending = new ArrayList<>();
  private long pendingCycle;
  private final Counter reads = counter("reads", "Words read");
  private final Counter writes = counter("writes", "Words written");
  private final Counter conflicts =
      counter("conflicts", "Accesses that had to wait for a port of their bank");
  private final Counter loads =
      counter("loads", "Words written by the initial load, which is free");
  private final double readNj;
  private final double writeNj;

  Sram(Scope scope, Spec spec, SramModel bankModel, Technology technology) {
    super(scope, spec.timing());
    this.spec = spec;
    this.bankModel = bankModel;
    this.technology = technology;
    this.stride = Bits.wordsFor(spec.width());
    this.cells = new long[Math.multiplyExact(spec.depth(), stride)];
    this.view = new Bits(cells, spec.width());
    this.ports = new SramPort[spec.banks() * spec.ports()];
    Arrays.setAll(ports, i -> new SramPort(scopeOfPort(i), spec, i % spec.ports() == 0));
    this.readIsWaiting = new boolean[spec.banks()];
    this.writeIsWaiting = new boolean[spec.banks()];
    this.readNj = charge("read", reads, technology.atSupply(bankModel.read()));
    this.writeNj = charge("write", writes, technology.atSupply(bankModel.write()));
  }

  private Scope scopeOfPort(int index) {
    String bank = spec.banks() == 1 ? "" : "bank" + index / spec.ports();
    String port = spec.ports() == 1 ? "" : "port" + index % spec.ports();
    String name = bank.isEmpty() || port.isEmpty() ? bank + port : bank + "_" + port;
    return name.isEmpty() ? scope : scope.child(name);
  }

  public Spec spec() {
    return spec;
  }

  @Override
  public double areaMm2() {
    return bankModel.areaMm2() * spec.banks();
  }

  @Override
  public Leakage leakage() {
    Leakage bank = technology.atSupply(bankModel.leakage());
    return new Leakage(bank.milliwatts() * spec.banks(), bank.model());
  }

  /** Returns a word of zeros to fill in and write. */
  public Bits newWord() {
    return new Bits(spec.width());
  }

  /** Fills a word before the run, in no time and for no energy. */
  public void load(int address, Bits word) {
    store(address, checked(word));
    loads.increment();
  }

  /**
   * Reads a word, or returns null if its bank has no free port. The word is a view that must not be
   * changed, and lasts until the next access.
   */
  public @Nullable Bits tryRead(int address, long packet) {
    SramPort port = claimPort(address, spec.ports(), readIsWaiting);
    if (port == null) {
      return null;
    }
    reads.increment();
    Bits word = view.moveTo(address * stride);
    if (scope.isTraced()) {
      port.showRead(address, word, packet);
      scope.event("read", packet, readNj, () -> "address " + address);
    }
    return word;
  }

  /** Writes a word, if its bank's write port is free. */
  public boolean tryWrite(int address, Bits word) {
    checked(word);
    SramPort port = claimPort(address, 1, writeIsWaiting);
    if (port == null) {
      return false;
    }
    writes.increment();
    pending.add(new PendingWrite(address, word.copy()));
    pendingCycle = scope.clock().now();
    if (scope.isTraced()) {
      port.showWrite(address, word);
      scope.event("write", Scope.NO_PACKET, writeNj, () -> "address " + address);
    }
    return true;
  }

  /**
   * Takes one of the bank's first ports, the last first so that reads leave the write port free. A
   * conflict is counted when the wait ends, because the number of retries depends on which idle
   * cycles are skipped.
   */
  private @Nullable SramPort claimPort(int address, int candidates, boolean[] isWaiting) {
    Objects.checkIndex(address, spec.depth());
    int bank = spec.banks() == 1 ? 0 : address % spec.banks();
    for (int i = candidates - 1; i >= 0; i--) {
      SramPort port = ports[bank * spec.ports() + i];
      if (port.tryUse()) {
        if (isWaiting[bank]) {
          isWaiting[bank] = false;
          conflicts.increment();
        }
        if (!pending.isEmpty()) {
          settleWrites();
        }
        return port;
      }
    }
    isWaiting[bank] = true;
    return null;
  }

  private void settleWrites() {
    if (pendingCycle < scope.clock().now()) {
      pending.forEach(write -> store(write.address, write.word));
      pending.clear();
    }
  }

  private void store(int address, Bits word) {
    System.arraycopy(word.toWords(), 0, cells, address * stride, stride);
  }

  private Bits checked(Bits word) {
    if (word.length() != spec.width()) {
      throw new IllegalArgumentException(
          path() + " is " + spec.width() + " bits wide, and the word " + word.length());
    }
    return word;
  }
}
