package dev.matchline.engine.buffalo;

import dev.matchline.bits.Memos;
import dev.matchline.bits.RowMemo;
import dev.matchline.bloom.HashWork;
import dev.matchline.net.Destination;
import dev.matchline.net.Prefix;
import java.util.function.ToLongFunction;

/** What the hash pipeline puts out for each destination. It is worked out once, and remembered. */
final class AddressHasher {
  private static final HashWork NO_WORK = new HashWork(0, 0, 0);
  private static final int VLAN = 0;
  private static final int DIGEST = 1;

  private final ToLongFunction<Prefix> digester;
  private final HashWork work;
  private final RowMemo memo;

  AddressHasher(ToLongFunction<Prefix> digester, int hashes, Memos memos) {
    this.digester = digester;
    this.work = new HashWork(hashes, 0, 0);
    this.memo = memos.create(2);
  }

  /**
   * Starts a lookup, and returns the work that takes. A group address is known by its first byte.
   */
  HashWork hash(BuffaloLookup lookup) {
    int row = memo.find(lookup.packet().destinationId());
    if (row == RowMemo.ABSENT) {
      row = hashAnew(lookup.packet().destination());
    }
    lookup.start((int) memo.get(row + VLAN), memo.get(row + DIGEST));
    return lookup.isFlooded() ? NO_WORK : work;
  }

  private int hashAnew(Destination destination) {
    Prefix address = destination.name();
    int row = memo.add(destination.id());
    memo.set(row + VLAN, address.isGroupAddress() ? BuffaloLookup.FLOODED : address.vlan());
    memo.set(row + DIGEST, digester.applyAsLong(address));
    return row;
  }
}
