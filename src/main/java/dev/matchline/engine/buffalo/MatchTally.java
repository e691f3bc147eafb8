package dev.matchline.engine.buffalo;

import dev.matchline.engine.filters.FilterIndex;
import dev.matchline.net.Destination;
import dev.matchline.net.DestinationMemo;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.sim.Clock;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;

/** Measures each filter's false-positive rate against the table. It is no part of the hardware. */
final class MatchTally {
  private final Fib fib;
  private final FilterIndex index;
  private final Clock clock;
  private final DestinationMemo<Optional<Fib.Entry>> entries;
  private final long[] lookupsByVlan = new long[Prefix.VLAN_LIMIT];
  private final long[] trueMatches;
  private final long[] falseMatches;
  private long lookups;
  private long multiMatches;
  private long falsePositives;

  MatchTally(Fib fib, FilterIndex index, Clock clock, int routes) {
    this.fib = fib;
    this.index = index;
    this.clock = clock;
    this.entries =
        new DestinationMemo<>(
            routes, destination -> Optional.ofNullable(fib.entry(destination.name())));
    this.trueMatches = new long[index.size()];
    this.falseMatches = new long[index.size()];
  }

  void count(Destination destination, IntArrayList filters) {
    Optional<Fib.Entry> known = entries.get(destination);
    Fib.Entry entry = known.isPresent() ? known.get() : fib.entry(destination.name());
    NextHops own = entry == null ? null : entry.seenIn(clock.now());
    boolean anyFalse = false;
    for (int i = 0; i < filters.size(); i++) {
      int filter = filters.getInt(i);
      boolean isTrue = own != null && own.contains(index.nextHop(filter));
      (isTrue ? trueMatches : falseMatches)[filter]++;
      anyFalse |= !isTrue;
    }
    lookups++;
    lookupsByVlan[destination.name().vlan()]++;
    multiMatches += filters.size() > 1 ? 1 : 0;
    falsePositives += anyFalse ? 1 : 0;
  }

  long lookups() {
    return lookups;
  }

  long multiMatches() {
    return multiMatches;
  }

  long falsePositives() {
    return falsePositives;
  }

  /** Returns a filter's false matches over its tests of addresses that it does not hold. */
  double falsePositiveRate(int filter) {
    long tests = lookupsByVlan[index.group(filter)] - trueMatches[filter];
    return tests == 0 ? 0 : (double) falseMatches[filter] / (double) tests;
  }
}
