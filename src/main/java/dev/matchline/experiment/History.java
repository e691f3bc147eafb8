package dev.matchline.experiment;

import static java.util.Objects.requireNonNull;

import dev.matchline.net.Matching;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The updates that a packet in flight may have overlapped, and the routes that they replaced. */
final class History {
  /** One route's part in a change. */
  record Entry(long sequence, Prefix prefix, @Nullable NextHops before, Change change) {}

  /** A change, which is under way until it has an end. */
  static final class Change {
    private final List<Entry> entries = new ArrayList<>();
    private long endedAt = Long.MAX_VALUE;
  }

  private final Matching matching;
  private final Deque<Change> unfinished = new ArrayDeque<>();
  private final Deque<Change> finished = new ArrayDeque<>();
  private final Map<Prefix, List<Entry>> byPrefix = new HashMap<>();
  private long sequence;

  History(Matching matching) {
    this.matching = matching;
  }

  /** Starts a change, to which {@link #record} then adds. */
  void begin() {
    unfinished.add(new Change());
  }

  void record(Prefix prefix, @Nullable NextHops before) {
    var entry = new Entry(sequence++, prefix, before, unfinished.getLast());
    entry.change.entries.add(entry);
    byPrefix.computeIfAbsent(prefix, unused -> new ArrayList<>(1)).add(entry);
  }

  /** Ends the oldest unfinished change, and forgets those that ended by {@code earliestEntry}. */
  void end(long cycle, long earliestEntry) {
    unfinished.element().endedAt = cycle;
    finished.add(unfinished.remove());
    while (!finished.isEmpty() && finished.element().endedAt <= earliestEntry) {
      for (Entry entry : finished.remove().entries) {
        List<Entry> entries = requireNonNull(byPrefix.get(entry.prefix));
        entries.remove(0);
        if (entries.isEmpty()) {
          byPrefix.remove(entry.prefix);
        }
      }
    }
  }

  boolean isEmpty() {
    return byPrefix.isEmpty();
  }

  /** Returns the entries that concern a key and had not ended by a cycle, the latest first. */
  List<Entry> since(long cycle, Prefix key) {
    boolean nests = matching == Matching.LONGEST_PREFIX && key.family().isHierarchical();
    return IntStream.rangeClosed(nests ? 0 : key.length(), key.length())
        .mapToObj(length -> byPrefix.getOrDefault(key.withLength(length), List.of()))
        .flatMap(List::stream)
        .filter(entry -> entry.change.endedAt > cycle)
        .sorted(Comparator.comparingLong(Entry::sequence).reversed())
        .toList();
  }
}
