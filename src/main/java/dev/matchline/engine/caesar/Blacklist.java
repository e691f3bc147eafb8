package dev.matchline.engine.caesar;

import dev.matchline.bits.Bits;
import dev.matchline.bloom.Mixer;
import dev.matchline.engine.CommandPort;
import dev.matchline.engine.ReadModifyWrite;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Chip;
import dev.matchline.hardware.Sram;
import dev.matchline.hardware.Timing;
import dev.matchline.sim.Pool;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import dev.matchline.spec.Latency;
import java.util.Locale;

/**
 * A set-associative table in SRAM of the right answers for addresses that match several filters.
 *
 * <p>A word is a set. Each of its ways holds a valid bit and a tag, a pointer (0 for no route, else
 * one more than its value) and, under the idle timeout, the time of its last use. Changes read the
 * set and write it back, one at a time, on a second port.
 */
final class Blacklist {
  /** The timeout is measured in ticks, so that a busy entry is rewritten only once a tick. */
  private static final int TICKS_PER_TIMEOUT = 16;

  private static final int STAMP_BITS = 32;
  private static final int NO_WAY = -1;

  private final Scope scope;
  private final BlacklistConfig.Policy policy;
  private final int sets;
  private final int ways;
  private final int labelBits;
  private final int pointerBits;
  private final int wayBits;
  private final long cyclesPerTick;
  private final long lifeInTicks;
  private final Sram sram;
  private final CommandPort commands;
  private final Pool<Change> changes = new Pool<>(Change::new);
  private final Signal hit;
  private long evictions;

  Blacklist(Scope scope, Chip chip, CaesarConfig caesar, int pointers) {
    BlacklistConfig config = caesar.blacklist();
    this.scope = scope;
    this.policy = config.policy();
    this.ways = config.waysOfASet();
    this.sets = config.entries() / ways;
    this.labelBits = 1 + config.tagBits();
    this.pointerBits = Bits.widthFor(pointers + 1L);
    this.wayBits = labelBits + pointerBits + (expires() ? STAMP_BITS : 0);
    long timeout = config.timeout().cycles(scope.circuit().frequency());
    this.cyclesPerTick = Math.max(1, timeout / TICKS_PER_TIMEOUT);
    this.lifeInTicks = (timeout + cyclesPerTick - 1) / cyclesPerTick;
    Latency latency =
        config.latency() == null ? caesar.sram().latency() : new Latency(config.latency());
    Timing timing = Timing.of(scope, latency, caesar.sram().interval());
    this.sram = chip.sram(scope, new Sram.Spec(sets, ways * wayBits, 1, 2, timing));
    this.commands = new CommandPort(scope, sram);
    this.hit = scope.flag("hit");
  }

  Sram sram() {
    return sram;
  }

  /** Returns where the steps that change the blacklist are sent. */
  CommandPort commands() {
    return commands;
  }

  long evictions() {
    return evictions;
  }

  /** Looks an address up and leaves what it finds in the lookup, if a port is free. */
  boolean tryProbe(CaesarLookup lookup) {
    long digest = lookup.digest;
    Bits set = sram.tryRead(setOf(digest), lookup.packet().id());
    if (set == null) {
      return false;
    }
    int way = find(set, digest);
    lookup.isBlacklisted = way != NO_WAY && isLive(set, way);
    if (lookup.isBlacklisted) {
      lookup.backupPointer = (int) set.get(way * (long) wayBits + labelBits, pointerBits) - 1;
      lookup.needsRefresh = expires() && age(set, way) > 0;
      if (scope.isTraced()) {
        hit.driveAfter(sram.latency(), 1);
      }
    }
    return true;
  }

  /** Returns the step that records an address's pointer. */
  Step insert(long digest, int pointer) {
    return changes.acquire().start(Kind.INSERT, digest, pointer);
  }

  /** Returns the step that drops an address, if it is there. */
  Step remove(long digest) {
    return changes.acquire().start(Kind.REMOVE, digest, 0);
  }

  /**
   * Returns whether the policy asks for a change when a packet that matched several filters leaves.
   */
  boolean needsUpkeepAfter(CaesarLookup lookup) {
    return endsEntry(lookup) || (lookup.isBlacklisted && lookup.needsRefresh);
  }

  /** Returns that change. */
  Step upkeepAfter(CaesarLookup lookup) {
    Kind kind = endsEntry(lookup) ? Kind.REMOVE : Kind.REFRESH;
    return changes.acquire().start(kind, lookup.digest, 0);
  }

  private boolean endsEntry(CaesarLookup lookup) {
    return policy == BlacklistConfig.Policy.PER_FLOW && lookup.packet().endsFlow();
  }

  private int setOf(long digest) {
    return Mixer.reduce(Mixer.nth(digest, 0), sets);
  }

  /** Returns a tag with the valid bit below it. */
  private long labelOf(long digest) {
    return digest >>> -labelBits | 1;
  }

  private int find(Bits set, long digest) {
    long label = labelOf(digest);
    for (int way = 0; way < ways; way++) {
      if (set.get(way * (long) wayBits, labelBits) == label) {
        return way;
      }
    }
    return NO_WAY;
  }

  /** Returns a free way, or else evicts the ways in turn. */
  private int vacate(Bits set) {
    for (int way = 0; way < ways; way++) {
      if (!isLive(set, way)) {
        return way;
      }
    }
    return (int) (evictions++ % ways);
  }

  private boolean expires() {
    return policy == BlacklistConfig.Policy.IDLE_TIMEOUT;
  }

  private boolean isLive(Bits set, int way) {
    return set.get(way * (long) wayBits) && (!expires() || age(set, way) <= lifeInTicks);
  }

  private long age(Bits set, int way) {
    return Integer.toUnsignedLong((int) (tick() - set.get(stampOffset(way), STAMP_BITS)));
  }

  private void stamp(Bits set, int way) {
    if (expires()) {
      set.set(stampOffset(way), STAMP_BITS, tick());
    }
  }

  private long stampOffset(int way) {
    return (way + 1L) * wayBits - STAMP_BITS;
  }

  private long tick() {
    return scope.clock().now() / cyclesPerTick;
  }

  private enum Kind {
    INSERT,
    REMOVE,
    REFRESH
  }

  /** A change to the set of one address. */
  private final class Change extends ReadModifyWrite {
    private Kind kind = Kind.INSERT;
    private long digest;
    private int pointer;

    Change() {
      super(sram, scope.clock());
    }

    Step start(Kind newKind, long newDigest, int newPointer) {
      kind = newKind;
      digest = newDigest;
      pointer = newPointer;
      return start(setOf(digest));
    }

    @Override
    protected boolean edit(Bits set) {
      int found = find(set, digest);
      if (found == NO_WAY && kind != Kind.INSERT) {
        return false;
      }
      int way = found != NO_WAY ? found : vacate(set);
      long start = way * (long) wayBits;
      switch (kind) {
        case INSERT -> {
          set.set(start, labelBits, labelOf(digest));
          set.set(start + labelBits, pointerBits, pointer + 1);
          stamp(set, way);
        }
        case REMOVE -> set.set(start, labelBits, 0);
        case REFRESH -> stamp(set, way);
      }
      if (scope.isTraced()) {
        scope.event(
            kind.name().toLowerCase(Locale.ROOT),
            Scope.NO_PACKET,
            () -> "set " + setOf(digest) + " way " + way);
      }
      return true;
    }

    @Override
    protected void onEnd() {
      changes.release(this);
    }
  }
}
