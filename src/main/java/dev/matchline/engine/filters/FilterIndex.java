package dev.matchline.engine.filters;

import static java.util.Objects.requireNonNull;

import dev.matchline.bloom.Demand;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers the filters of a table: one for each group of prefixes and each next hop. */
public final class FilterIndex {
  private record Name(int group, int nextHop) {}

  private final ToIntFunction<Prefix> groupOf;
  private final List<Name> names;
  private final Map<Name, Integer> numbers = new HashMap<>();

  /**
   * Makes an index of the filters that some routes fill.
   *
   * @param groupOf gives a small number, such as a VLAN, that is the same for prefixes that are
   *     tested together
   * @param openGroups groups that get a filter for every next hop, since updates may fill any
   */
  public FilterIndex(
      List<Route> routes, ToIntFunction<Prefix> groupOf, IntStream openGroups, int nextHops) {
    var all = new HashSet<Name>();
    for (Route route : routes) {
      for (int path = 0; path < route.nextHops().size(); path++) {
        all.add(new Name(groupOf.applyAsInt(route.prefix()), route.nextHops().get(path)));
      }
    }
    openGroups
        .distinct()
        .forEach(
            group -> IntStream.range(0, nextHops).forEach(hop -> all.add(new Name(group, hop))));
    this.groupOf = groupOf;
    this.names =
        all.stream()
            .sorted(Comparator.comparingInt(Name::group).thenComparingInt(Name::nextHop))
            .toList();
    names.forEach(name -> numbers.put(name, numbers.size()));
  }

  public int size() {
    return names.size();
  }

  public int group(int filter) {
    return names.get(filter).group;
  }

  public int nextHop(int filter) {
    return names.get(filter).nextHop;
  }

  /** Returns the filter that holds a prefix for one of its next hops. */
  public int filterOf(Prefix prefix, int nextHop) {
    return requireNonNull(numbers.get(new Name(groupOf.applyAsInt(prefix), nextHop)));
  }

  /** Returns the digests of the keys that each filter holds at first. */
  public List<LongSet> fill(List<Route> routes, ToLongFunction<Prefix> digestOf) {
    List<LongSet> keys = Stream.<LongSet>generate(LongOpenHashSet::new).limit(size()).toList();
    for (Route route : routes) {
      for (int path = 0; path < route.nextHops().size(); path++) {
        keys.get(filterOf(route.prefix(), route.nextHops().get(path)))
            .add(digestOf.applyAsLong(route.prefix()));
      }
    }
    return keys;
  }

  /** Returns what the planner needs to know of filters with these keys. */
  public List<Demand> demands(List<LongSet> keys) {
    return IntStream.range(0, size())
        .mapToObj(filter -> new Demand(filter, group(filter), keys.get(filter).size()))
        .toList();
  }
}
