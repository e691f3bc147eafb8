package dev.matchline.engine.caesar;

import static java.util.Objects.requireNonNull;

import dev.matchline.bloom.CountingFilter;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.spec.KeyException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides which filter each address lies in (section 5.2). It is software, and knows no time. */
final class FilterAllocator {
  private static final Comparator<Filter> LEAST_USED_FIRST =
      Comparator.comparingInt(Filter::size).thenComparingInt(filter -> filter.row);

  private record Placement(Prefix name, Filter filter) {}

  private final CaesarConfig config;
  private final AddressHasher hasher;
  private final Map<Filter.Group, NavigableSet<Filter>> groups = new HashMap<>();
  private final Map<Prefix, Placement> placements = new HashMap<>();
  private final BitSet rowsInUse = new BitSet();

  FilterAllocator(CaesarConfig config, AddressHasher hasher) {
    this.config = config;
    this.hasher = hasher;
  }

  int addresses() {
    return placements.size();
  }

  int groups() {
    return groups.size();
  }

  int filterCount() {
    return rowsInUse.cardinality();
  }

  /** Returns every filter, in order of row. */
  List<Filter> filters() {
    return groups.values().stream()
        .flatMap(Set::stream)
        .sorted(Comparator.comparingInt(filter -> filter.row))
        .toList();
  }

  /** Returns the filter that holds the address of a prefix, if any does. */
  @Nullable Filter filterOf(Prefix name, Prefix address) {
    Placement placement = placements.get(address);
    return placement != null && placement.name.equals(name) ? placement.filter : null;
  }

  /**
   * Puts an address in the least used filter of its group, or in a new one if all are full. A
   * filter that held it before still does, until {@link #remove} is called.
   */
  Filter add(Route route, Prefix address) {
    var group = Filter.Group.of(route);
    NavigableSet<Filter> filters = groups.get(group);
    Filter filter =
        filters != null && filters.first().size() < config.filterCapacity()
            ? filters.first()
            : open(group);
    count(filter, address, 1);
    Placement before = placements.put(address, new Placement(route.prefix(), filter));
    if (before != null && !before.name.equals(route.prefix())) {
      throw new KeyException(
          "engine.address_bits",
          "%s and %s become the same %s-bit address; make addresses longer"
              .formatted(before.name, route.prefix(), address.length()));
    }
    return filter;
  }

  /** Takes an address out of a filter, and frees the filter's row if that leaves it empty. */
  void remove(Filter filter, Prefix address) {
    count(filter, address, -1);
    placements.computeIfPresent(address, (key, placed) -> placed.filter == filter ? null : placed);
  }

  /** Returns the filter that this one should merge into, if it is too empty and one has room. */
  @Nullable Filter mergeTarget(Filter filter) {
    if (filter.size() == 0 || filter.size() >= config.mergeThreshold() * config.filterCapacity()) {
      return null;
    }
    return requireNonNull(groups.get(filter.group)).stream()
        .filter(other -> other != filter)
        .findFirst()
        .filter(other -> other.size() + filter.size() <= config.filterCapacity())
        .orElse(null);
  }

  /** Moves every member of one filter to another of the same group. */
  void merge(Filter from, Filter into) {
    for (Prefix address : List.copyOf(from.members)) {
      count(into, address, 1);
      count(from, address, -1);
      placements.computeIfPresent(address, (key, placed) -> new Placement(placed.name, into));
    }
  }

  private Filter open(Filter.Group group) {
    var counters = new CountingFilter(config.filterWidth(), config.counterBits());
    return new Filter(rowsInUse.nextClearBit(0), group, counters);
  }

  private void count(Filter filter, Prefix address, int change) {
    NavigableSet<Filter> filters =
        groups.computeIfAbsent(filter.group, group -> new TreeSet<>(LEAST_USED_FIRST));
    filters.remove(filter); // Its size is its place in the set.
    if (change > 0) {
      filter.members.add(address);
    } else {
      filter.members.remove(address);
    }
    hasher.positionsOf(address).forEachOne(position -> filter.counters.add(position, change));
    rowsInUse.set(filter.row, filter.size() > 0);
    if (filter.size() > 0) {
      filters.add(filter);
    } else if (filters.isEmpty()) {
      groups.remove(filter.group);
    }
  }
}
