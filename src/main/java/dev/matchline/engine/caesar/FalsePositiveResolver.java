package dev.matchline.engine.caesar;

import dev.matchline.bits.Bits;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Dram;
import dev.matchline.hardware.DramAccess;
import dev.matchline.sim.Channel;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the packets that only the RIB can decide, reads their answers from DRAM, and keeps the
 * blacklist. It is part of the chooser's component.
 *
 * <p>Packets to one address wait in one line and share one read. While any waits, later packets to
 * that address queue behind it, which keeps each flow in order.
 */
final class FalsePositiveResolver {
  /** An address that is being resolved. It is open until its answer is on the blacklist. */
  private final class Miss implements DramAccess {
    final AddressHasher.Hashed key;
    final long firstPacket;
    final int epoch;
    final Deque<CaesarLookup> waiting = new ArrayDeque<>();
    int pointer;
    boolean isAnswered;

    Miss(CaesarLookup first) {
      this.key = first.key;
      this.firstPacket = first.packet().id();
      this.epoch = first.epoch();
    }

    @Override
    public long address() {
      return rib.locate(key.digest());
    }

    @Override
    public int bytes() {
      return rib.entryBytes();
    }

    @Override
    public boolean isWrite() {
      return false;
    }

    @Override
    public long packet() {
      return firstPacket;
    }

    @Override
    public void perform() {
      pointer = rib.get(key.address());
    }
  }

  /** A change to the blacklist, and the miss that waits for it. */
  private record Upkeep(Step change, @Nullable Miss miss) implements Step {
    @Override
    public boolean advance() {
      return change.advance();
    }
  }

  /** What becomes of a packet that reaches the chooser. */
  enum Verdict {
    /** It has its pointer and may leave. */
    PASS,
    /** The resolver has taken it. */
    HELD,
    /** It must try again. */
    STALL
  }

  private final Scope scope;
  private final Rib rib;
  private final Blacklist blacklist;
  private final GracePeriod readers;
  private final int capacity;
  private final Channel<Miss> dram;
  private final Channel<Upkeep> upkeep;
  private final List<Miss> misses = new ArrayList<>();
  private final Deque<CaesarLookup> released = new ArrayDeque<>();
  private final Signal heldPacket;
  private final Signal occupancy;
  private int held;
  private long ribReads;

  FalsePositiveResolver(
      Scope scope, Dram dram, Rib rib, Blacklist blacklist, GracePeriod readers, int capacity) {
    this.scope = scope;
    this.rib = rib;
    this.blacklist = blacklist;
    this.readers = readers;
    this.capacity = capacity;
    this.dram = dram.connect("resolver");
    this.upkeep = blacklist.commands().connect("resolver");
    this.heldPacket = scope.packetBus("held_packet");
    this.occupancy = scope.register("waiting", Bits.widthFor(capacity + 1L));
  }

  long ribReads() {
    return ribReads;
  }

  /** Takes in this cycle's answers from the DRAM and the blacklist. */
  void collect() {
    if (dram.responses().hasArrived() && upkeep.requests().canSend()) {
      Miss miss = dram.responses().take();
      miss.isAnswered = true;
      upkeep.requests().send(new Upkeep(blacklist.insert(miss.key.digest(), miss.pointer), miss));
      for (CaesarLookup lookup : miss.waiting) {
        released.add(answer(lookup, miss));
      }
      miss.waiting.clear();
    }
    if (upkeep.responses().hasArrived()) {
      Miss miss = upkeep.responses().take().miss();
      if (miss != null) {
        misses.remove(miss);
        readers.leave(miss.epoch);
      }
    }
  }

  /** Decides whether a packet may pass, and holds it if it has to wait and there is room. */
  Verdict screen(CaesarLookup lookup) {
    Miss miss = misses.isEmpty() ? null : find(lookup.key);
    if (miss == null ? !lookup.needsRib() : miss.isAnswered) {
      if (miss != null) {
        answer(lookup, miss);
      }
      // Released packets go first, so this one cannot overtake one of its flow.
      return released.isEmpty() ? Verdict.PASS : Verdict.STALL;
    }
    if (held == capacity || (miss == null && !dram.requests().canSend())) {
      return Verdict.STALL;
    }
    (miss != null ? miss : open(lookup)).waiting.add(lookup);
    held++;
    if (scope.isTraced()) {
      heldPacket.drive(lookup.packet().id());
      occupancy.driveAfter(1, held);
      scope.event(
          "hold",
          lookup.packet().id(),
          () -> miss == null ? "reads the RIB" : "waits for packet " + miss.firstPacket);
    }
    return Verdict.HELD;
  }

  /** Returns the oldest held packet that has its answer, if any. */
  @Nullable CaesarLookup nextReleased() {
    return released.peek();
  }

  /** Lets go of the packet that {@link #nextReleased} returned. */
  void dropReleased() {
    released.remove();
    held--;
    occupancy.driveAfter(1, held);
  }

  /** Returns whether a packet that matched several filters can leave in this cycle. */
  boolean canSeeOff(CaesarLookup lookup) {
    return upkeep.requests().canSend() || blacklist.upkeepAfter(lookup) == null;
  }

  /** Does for the blacklist what its policy asks when such a packet leaves. */
  void seeOff(CaesarLookup lookup) {
    Step change = blacklist.upkeepAfter(lookup);
    if (change != null) {
      upkeep.requests().send(new Upkeep(change, null));
    }
  }

  /** An open miss counts as a reader, so that no update ends while its old answer is on the way. */
  private Miss open(CaesarLookup lookup) {
    var miss = new Miss(lookup);
    misses.add(miss);
    readers.join(miss.epoch);
    dram.requests().send(miss);
    ribReads++;
    return miss;
  }

  private @Nullable Miss find(AddressHasher.Hashed key) {
    for (int i = 0; i < misses.size(); i++) {
      AddressHasher.Hashed other = misses.get(i).key;
      if (other.digest() == key.digest() && other.address().equals(key.address())) {
        return misses.get(i);
      }
    }
    return null;
  }

  private static CaesarLookup answer(CaesarLookup lookup, Miss miss) {
    if (lookup.needsRib()) {
      lookup.backupPointer = miss.pointer;
    }
    return lookup;
  }

  @Override
  public String toString() {
    return held + " of " + capacity + " packets wait for " + misses.size() + " addresses";
  }
}
