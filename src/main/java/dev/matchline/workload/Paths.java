package dev.matchline.workload;

import dev.matchline.formats.RouteRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to one prefix that neighbours have announced. It is immutable.
 *
 * <p>The best has the shortest AS path, as in Caesar's evaluation. A tie goes to the one that was
 * heard first, as in BGP, so that a route does not flap between equals.
 */
record Paths(List<RouteRecord.Entry> entries) {
  static final Paths NONE = new Paths(List.of());

  /** Returns these paths with an announcement, which replaces the last from the same source. */
  Paths with(RouteRecord.Entry entry) {
    var changed = new ArrayList<>(entries);
    int old =
        IntStream.range(0, changed.size())
            .filter(i -> Objects.equals(changed.get(i).source(), entry.source()))
            .findFirst()
            .orElse(-1);
    if (old < 0) {
      changed.add(entry);
    } else {
      changed.set(old, entry);
    }
    return new Paths(List.copyOf(changed));
  }

  Paths without(Predicate<RouteRecord.Entry> isGone) {
    return new Paths(entries.stream().filter(isGone.negate()).toList());
  }

  RouteRecord.@Nullable Entry best() {
    return entries.stream().reduce((a, b) -> b.pathLength() < a.pathLength() ? b : a).orElse(null);
  }
}
