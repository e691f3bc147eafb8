package dev.matchline.engine.caesar;

import dev.matchline.bits.Interner;
import dev.matchline.bloom.CountingFilter;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.spec.KeyException;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which filter each address lies in (section 5.2). It is software, and knows no time. */
final class FilterAllocator {
  private final CaesarConfig config;
  private final AddressHasher hasher;
  private final Interner<NextHops> nextHopSets = new Interner<>();
  private final Long2ObjectMap<Filter.Group> groups = new Long2ObjectOpenHashMap<>();
  private final Map<Prefix, Filter> placements;
  private final List<@Nullable Filter> byRow = new ArrayList<>();
  private final IntPriorityQueue freeRows = new IntHeapPriorityQueue();

  /** Makes an allocator that expects about so many addresses. */
  FilterAllocator(CaesarConfig config, AddressHasher hasher, int addresses) {
    this.config = config;
    this.hasher = hasher;
    this.placements = new Object2ObjectOpenHashMap<>(addresses);
  }

  int addresses() {
    return placements.size();
  }

  int groups() {
    return groups.size();
  }

  int filterCount() {
    return byRow.size() - freeRows.size();
  }

  /** Returns every filter, in order of row. */
  List<Filter> filters() {
    return byRow.stream().flatMap(Stream::ofNullable).toList();
  }

  /** Calls the action with each address and its filter, in no particular order. */
  void forEachAddress(BiConsumer<Prefix, Filter> action) {
    placements.forEach(action);
  }

  /** Returns the filter that holds the address of a prefix, if any does. */
  @Nullable Filter filterOf(Prefix name, Prefix address) {
    Filter filter = placements.get(address);
    return filter != null && filter.members.contains(name) ? filter : null;
  }

  /**
   * Puts an address in the least used filter of its group, or in a new one if all are full. A
   * filter that held it before still does, until {@link #remove} is called.
   */
  Filter add(Route route, Prefix address) {
    Filter.Group group =
        groups.computeIfAbsent(
            keyOf(route.domain(), route.nextHops()), key -> new Filter.Group(route));
    Filter filter = group.withRoom.isEmpty() ? open(group) : group.withRoom.first();
    Filter before = placements.put(address, filter);
    if (before != null && !before.members.contains(route.prefix())) {
      Prefix rival =
          before.members.stream()
              .filter(name -> hasher.addressOf(name).equals(address))
              .findFirst()
              .orElseThrow();
      throw new KeyException(
          "engine.address_bits",
          "%s and %s become the same %s-bit address; make addresses longer"
              .formatted(rival, route.prefix(), address.length()));
    }
    join(filter, route.prefix(), address);
    return filter;
  }

  /** Takes an address out of a filter, and frees the filter's row if that leaves it empty. */
  void remove(Filter filter, Prefix name, Prefix address) {
    leave(filter, name, address);
    placements.remove(address, filter);
  }

  /** Returns the filter that this one should merge into, if it is too empty and one has room. */
  @Nullable Filter mergeTarget(Filter filter) {
    if (filter.size() == 0 || filter.size() >= config.mergeThreshold() * config.filterCapacity()) {
      return null;
    }
    return filter.group.withRoom.stream()
        .filter(other -> other != filter)
        .findFirst()
        .filter(other -> other.size() + filter.size() <= config.filterCapacity())
        .orElse(null);
  }

  /** Moves every member of one filter to another of the same group. */
  void merge(Filter from, Filter into) {
    for (Prefix name : List.copyOf(from.members)) {
      Prefix address = hasher.addressOf(name);
      join(into, name, address);
      leave(from, name, address);
      placements.put(address, into);
    }
  }

  private void join(Filter filter, Prefix name, Prefix address) {
    filter.group.withRoom.remove(filter); // Its size is its place in the set.
    filter.members.add(name);
    filter.counters.add(hasher.positionsOf(address).bits());
    if (filter.size() < config.filterCapacity()) {
      filter.group.withRoom.add(filter);
    }
  }

  private void leave(Filter filter, Prefix name, Prefix address) {
    filter.group.withRoom.remove(filter);
    filter.members.remove(name);
    filter.counters.remove(hasher.positionsOf(address).bits());
    if (filter.size() > 0) {
      filter.group.withRoom.add(filter);
    } else {
      close(filter);
    }
  }

  /** Starts a filter in the lowest free row. */
  private Filter open(Filter.Group group) {
    if (freeRows.isEmpty()) {
      freeRows.enqueue(byRow.size());
      byRow.add(null);
    }
    var counters = new CountingFilter(config.filterWidth(), config.counterBits());
    var filter = new Filter(freeRows.dequeueInt(), group, counters);
    byRow.set(filter.row, filter);
    group.filters++;
    return filter;
  }

  private void close(Filter filter) {
    byRow.set(filter.row, null);
    freeRows.enqueue(filter.row);
    if (--filter.group.filters == 0) {
      groups.remove(keyOf(filter.group.domain, filter.group.nextHops));
    }
  }

  private long keyOf(int domain, NextHops nextHops) {
    return (long) domain << Integer.SIZE | nextHopSets.numberOf(nextHops);
  }
}
