package dev.matchline.experiment;

import dev.matchline.net.Destination;
import dev.matchline.net.DestinationMemo;
import dev.matchline.net.Family;
import dev.matchline.net.Matching;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.ReferenceTable;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the reference table's answer for each destination until an update may have changed it.
 *
 * <p>Keys fall into regions by their leading bits. An update outdates its own region, or every
 * region if its prefix is too short to name one.
 */
final class Expectations {
  private static final int REGIONS = 1 << 16;

  private static final class Expectation {
    final Prefix key;
    final int region;
    @Nullable NextHops nextHops;
    long version = -1;

    Expectation(Prefix key, int region) {
      this.key = key;
      this.region = region;
    }
  }

  private final Matching matching;
  private final ReferenceTable table;
  private final DestinationMemo<Expectation> memo;
  private final long[] regionChangedAt = new long[REGIONS];
  private long allChangedAt;
  private long version;

  Expectations(Matching matching, ReferenceTable table, int routes) {
    this.matching = matching;
    this.table = table;
    this.memo =
        new DestinationMemo<>(
            routes,
            destination -> {
              Prefix key = matching.keyOf(destination);
              return new Expectation(key, regionOf(key));
            });
  }

  /** Returns where a destination may go now, or null if it has no route. */
  @Nullable NextHops of(Destination destination) {
    Expectation known = memo.get(destination);
    if (known.version != version) {
      if (known.version < Math.max(allChangedAt, regionChangedAt[known.region])) {
        known.nextHops = table.lookUp(known.key);
      }
      known.version = version;
    }
    return known.nextHops;
  }

  /** Notes that the route for a prefix has changed. */
  void invalidate(Prefix prefix) {
    version++;
    if (prefix.length() < regionBits(prefix)) {
      allChangedAt = version;
    } else {
      regionChangedAt[regionOf(prefix)] = version;
    }
  }

  private int regionOf(Prefix prefix) {
    return prefix.withLength(regionBits(prefix)).hashCode() & (REGIONS - 1);
  }

  private int regionBits(Prefix prefix) {
    if (matching == Matching.EXACT || !prefix.family().isHierarchical()) {
      return prefix.length();
    }
    return prefix.family() == Family.IPV4 ? 14 : 28;
  }
}
