package dev.matchline.engine.buffalo;

import static java.util.Objects.requireNonNull;

import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The control plane's table of addresses. The datapath never looks at it. */
final class Fib {
  private static final class Entry {
    @Nullable NextHops now;
    @Nullable NextHops before;
    long changedAt = -1;

    @Nullable NextHops seenIn(long cycle) {
      return cycle > changedAt ? now : before;
    }
  }

  private final Map<Prefix, Entry> entries = new LinkedHashMap<>();
  private long changedAt = -1;

  Fib(List<Route> routes) {
    routes.forEach(route -> set(route.prefix(), route.nextHops(), -1));
  }

  /** Sets or removes an address's next hops, and returns what they were. */
  @Nullable NextHops set(Prefix address, @Nullable NextHops nextHops, long cycle) {
    Entry entry = entries.computeIfAbsent(address, unused -> new Entry());
    NextHops old = entry.now;
    entry.before = entry.seenIn(cycle);
    entry.now = nextHops;
    entry.changedAt = cycle;
    changedAt = cycle;
    return old;
  }

  /** Returns an address's next hops for an instrument, which sees a change from the next cycle. */
  @Nullable NextHops seenIn(long cycle, Prefix address) {
    Entry entry = entries.get(address);
    return entry == null ? null : entry.seenIn(cycle);
  }

  /** Returns the cycle of the latest change. */
  long changedAt() {
    return changedAt;
  }

  /** Returns each address that has a route, with its next hops. */
  List<Map.Entry<Prefix, NextHops>> routes() {
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().now != null)
        .map(entry -> Map.entry(entry.getKey(), requireNonNull(entry.getValue().now)))
        .toList();
  }
}
