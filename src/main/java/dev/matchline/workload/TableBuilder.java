package dev.matchline.workload;

import static java.util.Objects.requireNonNull;

import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.spec.InputException;
import dev.matchline.spec.KeyException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Gathers the routes of a file in any format, numbers their names, and counts what it changes. */
final class TableBuilder {
  /** The one domain of all routes that name none. */
  static final String NO_DOMAIN = "";

  private final RoutesConfig config;
  private final NextHopSpread spread;
  private final Map<Prefix, Route> routes = new LinkedHashMap<>();
  private final Map<String, Integer> domains = new HashMap<>();
  private final Map<String, Integer> nextHops = new HashMap<>();
  private final Map<NextHops, NextHops> nextHopSets = new HashMap<>();
  private long otherLengths;
  private long clearedHostBits;
  private long repeats;
  private long bare;

  TableBuilder(RoutesConfig config) {
    this.config = config;
    this.spread = new NextHopSpread(config);
  }

  /** Adds a prefix of which nothing more is known. */
  void addBare(Prefix prefix) {
    if (keeps(prefix) && addFirst(prefix, spread.of(prefix), NO_DOMAIN)) {
      bare++;
    }
  }

  /** Adds a route whose next hops have to be made up. */
  void addWithOrigin(Prefix prefix, String origin) {
    if (keeps(prefix)) {
      addFirst(prefix, spread.of(origin), origin);
    }
  }

  /** Adds a route, or further paths to the route that the prefix has. */
  void addWithNextHops(Prefix prefix, List<String> names, String domain) {
    if (!keeps(prefix)) {
      return;
    }
    var hops = new IntArrayList();
    names.forEach(name -> hops.add(nextHopNumber(name)));
    if (!addFirst(prefix, intern(hops), domain)) {
      Route first = requireNonNull(routes.get(prefix));
      for (int i = 0; i < first.nextHops().size(); i++) {
        hops.add(first.nextHops().get(i));
      }
      routes.put(prefix, new Route(first.prefix(), intern(hops), first.domain()));
    }
  }

  /** Counts a prefix that was written with bits set beyond its length. */
  void countClearedHostBits() {
    clearedHostBits++;
  }

  /** Returns the table, which must have a route, of the file with this name. */
  RouteTable build(String file) {
    if (routes.isEmpty() && otherLengths > 0) {
      throw new KeyException(
          "workload.routes.only_length", file + " has no prefix of length " + config.onlyLength());
    }
    if (routes.isEmpty()) {
      throw new InputException(file + ": has no routes");
    }
    int hops = nextHops.isEmpty() ? spread.nextHops() : nextHops.size();
    return new RouteTable(List.copyOf(routes.values()), hops, notes());
  }

  private boolean keeps(Prefix prefix) {
    boolean kept = config.onlyLength() == null || config.onlyLength() == prefix.length();
    otherLengths += kept ? 0 : 1;
    return kept;
  }

  /** Adds a route unless the prefix has one, and returns whether it did. */
  private boolean addFirst(Prefix prefix, NextHops hops, String domain) {
    int before = routes.size();
    routes.computeIfAbsent(prefix, key -> new Route(key, hops, number(domains, domain)));
    boolean added = routes.size() > before;
    repeats += added ? 0 : 1;
    return added;
  }

  private NextHops intern(IntList hops) {
    return nextHopSets.computeIfAbsent(NextHops.of(hops.toIntArray()), set -> set);
  }

  private int nextHopNumber(String name) {
    int number = number(nextHops, name);
    if (number >= NextHops.LIMIT) {
      throw new IllegalArgumentException("a table has at most " + NextHops.LIMIT + " next hops");
    }
    return number;
  }

  private static int number(Map<String, Integer> numbers, String name) {
    return numbers.computeIfAbsent(name, unused -> numbers.size());
  }

  private List<String> notes() {
    var notes = new ArrayList<String>();
    note(
        notes, otherLengths, "Left out %s whose prefix length is not " + config.onlyLength() + ".");
    note(notes, clearedHostBits, "Cleared the bits beyond the prefix length in %s.");
    if (nextHops.isEmpty()) {
      note(notes, repeats, "Left out %s whose prefix came before: the first one counts.");
      note(notes, routes.size() - bare, "Made up next hops for %s by a hash of the origin AS.");
      note(notes, bare, "Made up next hops and one domain for %s with only a prefix.");
    } else {
      note(
          notes,
          repeats,
          "Merged %s whose prefix came before: next hops add up, the first domain counts.");
      if (config.multipath() > 0) {
        notes.add("Ignored workload.routes.multipath: the table has its own next hops.");
      }
      if (!config.nextHopWeights().isEmpty()) {
        notes.add("Ignored workload.routes.next_hop_weights: the table has its own next hops.");
      }
    }
    if (config.vlans() > 0) {
      notes.add("Ignored workload.routes.vlans: a file gives its own, as address@VLAN.");
    }
    return notes;
  }

  private static void note(List<String> notes, long routes, String sentence) {
    if (routes > 0) {
      notes.add(
          sentence.replace(
              "%s", String.format(Locale.ROOT, "%,d route%s", routes, routes == 1 ? "" : "s")));
    }
  }
}
