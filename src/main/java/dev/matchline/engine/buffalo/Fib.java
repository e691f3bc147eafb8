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
  /** An address's next hops. Instruments see a change from the cycle after it was made. */
  static final class Entry {
    private @Nullable NextHops now;
    private @Nullable NextHops before;
    private long changedAt = -1;

    @Nullable NextHops seenIn(long cycle) {
      return cycle > changedAt ? now : before;
    }
  }

  private final Map<Prefix, Entry> entries = new LinkedHashMap<>();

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
    return old;
  }

  /** Returns the entry of an address that has ever had a route. */
  @Nullable Entry entry(Prefix address) {
    return entries.get(address);
  }

  /** Returns each address that has a route, with its next hops. */
  List<Map.Entry<Prefix, NextHops>> routes() {
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().now != null)
        .map(entry -> Map.entry(entry.getKey(), requireNonNull(entry.getValue().now)))
        .toList();
  }
}
