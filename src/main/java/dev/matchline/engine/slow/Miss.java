package dev.matchline.engine.slow;

import dev.matchline.engine.Lookup;
import dev.matchline.hardware.DramAccess;
import dev.matchline.net.Prefix;
import java.util.ArrayList;
import java.util.List;

/** An address that is being resolved. It is open until its answer is in the cache. */
final class Miss<T extends Lookup & Resolvable> implements DramAccess {
  final Prefix key;
  final long digest;
  final int epoch;
  final Walk walk;
  final List<T> waiting = new ArrayList<>();
  private final long firstPacket;
  boolean isAnswered;

  Miss(T first, Walk walk) {
    this.key = first.address();
    this.digest = first.digest();
    this.epoch = first.epoch();
    this.firstPacket = first.packet().id();
    this.walk = walk;
  }

  /** Passes the answer on to a lookup, unless that has its own. */
  T answer(T lookup) {
    if (lookup.needsAnswer()) {
      lookup.answer(walk.pointer());
    }
    return lookup;
  }

  @Override
  public long address() {
    return walk.address();
  }

  @Override
  public int bytes() {
    return walk.bytes();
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
    walk.read();
  }
}
