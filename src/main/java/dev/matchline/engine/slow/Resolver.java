package dev.matchline.engine.slow;

import dev.matchline.bits.Bits;
import dev.matchline.engine.CommandPort;
import dev.matchline.engine.Lookup;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Dram;
import dev.matchline.net.Prefix;
import dev.matchline.sim.Channel;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Holds the packets that only DRAM can decide, fetches their answers, and puts those in a cache. It
 * is part of the component that dispatches packets.
 *
 * <p>Packets to one address wait in one line and share one walk. While any waits, later packets to
 * that address queue behind it, which keeps each flow in order. Other packets pass.
 */
public abstract class Resolver<T extends Lookup & Resolvable> {
  /** A change to the cache, and the miss that waits for it. */
  private record Upkeep(Step change, @Nullable Miss<?> miss) implements Step {
    @Override
    public boolean advance() {
      return change.advance();
    }
  }

  private final Scope scope;
  private final GracePeriod readers;
  private final int capacity;
  private final Channel<Miss<T>> dram;
  private final Channel<Upkeep> upkeep;
  private final List<Miss<T>> misses = new ArrayList<>();
  private final Deque<Miss<T>> betweenReads = new ArrayDeque<>();
  private final Deque<T> released = new ArrayDeque<>();
  private final Signal heldPacket;
  private final Signal occupancy;
  private int held;
  private long walks;

  /** Makes a resolver in which {@code capacity} packets can wait. */
  protected Resolver(Scope scope, Dram dram, CommandPort cache, GracePeriod readers, int capacity) {
    this.scope = scope;
    this.readers = readers;
    this.capacity = capacity;
    this.dram = dram.connect("resolver");
    this.upkeep = cache.connect("resolver");
    this.heldPacket = scope.packetBus("held_packet");
    this.occupancy = scope.register("waiting", Bits.widthFor(capacity + 1L));
  }

  /** Starts the search for a lookup's answer. */
  protected abstract Walk walk(T lookup);

  /** Returns the step that puts an answer in the cache. */
  protected abstract Step remember(Prefix address, long digest, int pointer);

  /** Returns how many searches have been started. */
  public final long walks() {
    return walks;
  }

  /** Takes in this cycle's answers from the DRAM and the cache. The owner calls this first. */
  public final void collect() {
    if (dram.responses().hasArrived()) {
      if (!dram.responses().peek().walk.hasEnded()) {
        betweenReads.add(dram.responses().take());
      } else if (upkeep.requests().canSend()) {
        release(dram.responses().take());
      }
    }
    if (!betweenReads.isEmpty() && dram.requests().canSend()) {
      dram.requests().send(betweenReads.remove());
    }
    if (upkeep.responses().hasArrived()) {
      Miss<?> miss = upkeep.responses().take().miss();
      if (miss != null) {
        misses.remove(miss);
        readers.leave(miss.epoch);
      }
    }
  }

  private void release(Miss<T> miss) {
    miss.isAnswered = true;
    upkeep.requests().send(new Upkeep(remember(miss.key, miss.digest, miss.walk.pointer()), miss));
    miss.waiting.forEach(lookup -> released.add(miss.answer(lookup)));
    miss.waiting.clear();
  }

  /**
   * Lets a lookup out or holds it, and returns false if it has to come again.
   *
   * @param dispatch sends a decided lookup on, if it can
   */
  public final boolean offer(T lookup, Predicate<T> dispatch) {
    Miss<T> miss = find(lookup);
    if (miss == null ? !lookup.needsAnswer() : miss.isAnswered) {
      // Released packets go first, so this one cannot overtake one of its flow.
      return released.isEmpty() && dispatch.test(miss == null ? lookup : miss.answer(lookup));
    }
    if (held == capacity || (miss == null && !dram.requests().canSend())) {
      return false;
    }
    (miss != null ? miss : open(lookup)).waiting.add(lookup);
    held++;
    onHold(lookup);
    if (scope.isTraced()) {
      heldPacket.drive(lookup.packet().id());
      occupancy.driveAfter(1, held);
      scope.event(
          "hold",
          lookup.packet().id(),
          () -> miss == null ? "reads DRAM" : "waits for packet " + miss.packet());
    }
    return true;
  }

  /** Hears of each packet that has to wait. */
  protected void onHold(T lookup) {}

  /** Lets out the oldest held packet that has its answer. The owner calls this last. */
  public final void dispatchReleased(Predicate<T> dispatch) {
    if (!released.isEmpty() && dispatch.test(released.element())) {
      released.remove();
      held--;
      occupancy.driveAfter(1, held);
    }
  }

  /**
   * Fetches a lookup's answer for the cache alone, unless that is under way or there is no room.
   */
  public final void prefetch(T lookup) {
    if (find(lookup) == null && misses.size() < capacity && dram.requests().canSend()) {
      open(lookup);
    }
  }

  /** Returns whether there is room for {@link #changeCache}. */
  protected final boolean canChangeCache() {
    return upkeep.requests().canSend();
  }

  /** Sends the cache a change, which comes after every answer that has been sent to it. */
  protected final void changeCache(Step change) {
    upkeep.requests().send(new Upkeep(change, null));
  }

  /** An open miss counts as a reader, so that no update ends while its old answer is on the way. */
  private Miss<T> open(T lookup) {
    var miss = new Miss<>(lookup, walk(lookup));
    misses.add(miss);
    readers.join(miss.epoch);
    dram.requests().send(miss);
    walks++;
    return miss;
  }

  private @Nullable Miss<T> find(T lookup) {
    for (int i = 0; i < misses.size(); i++) {
      if (misses.get(i).digest == lookup.digest() && misses.get(i).key.equals(lookup.address())) {
        return misses.get(i);
      }
    }
    return null;
  }

  @Override
  public final String toString() {
    return held + " of " + capacity + " packets wait for " + misses.size() + " addresses";
  }
}
