package dev.matchline.net;

import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The routing table at its plainest. It is the truth for the checker, and no engine uses it. */
public final class ReferenceTable {
  private final Matching matching;
  private final Map<Prefix, NextHops> routes;
  private final BitSet lengthsSeen = new BitSet();

  /** Makes an empty table that expects about so many routes. */
  public ReferenceTable(Matching matching, int expected) {
    this.routes = new Object2ObjectOpenHashMap<>(expected);
    this.matching = matching;
  }

  /** Sets or removes the route for a prefix, and returns what it was. */
  public @Nullable NextHops set(Prefix prefix, @Nullable NextHops nextHops) {
    lengthsSeen.set(prefix.length());
    return nextHops == null ? routes.remove(prefix) : routes.put(prefix, nextHops);
  }

  /** Returns where a key may go, or null if it has no route. */
  public @Nullable NextHops lookUp(Prefix key) {
    if (matching == Matching.EXACT || !key.family().isHierarchical()) {
      return routes.get(key);
    }
    for (int length = lengthsSeen.previousSetBit(key.length());
        length >= 0;
        length = lengthsSeen.previousSetBit(length - 1)) {
      NextHops nextHops = routes.get(key.withLength(length));
      if (nextHops != null) {
        return nextHops;
      }
    }
    return null;
  }
}
