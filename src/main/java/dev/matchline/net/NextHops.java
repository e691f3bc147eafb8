package dev.matchline.net;

import dev.matchline.spec.Internal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The next hops that a route may use: one, or several for multi-path forwarding. */
public final class NextHops {
  /** Stands for the next hop of a packet that has no route. */
  public static final int NONE = -1;

  /** Stands for the next hop of a packet that goes out on every port but the one it came from. */
  public static final int FLOOD = -2;

  /** Next hops are numbered from 0 to below this. */
  public static final int LIMIT = 1 << 16;

  private final int[] hops;

  private NextHops(int[] hops) {
    this.hops = hops;
  }

  /** Returns the set of these next hops; there must be at least one. */
  public static NextHops of(int... hops) {
    int[] sorted = Arrays.stream(hops).sorted().distinct().toArray();
    if (sorted.length == 0 || sorted[0] < 0 || sorted[sorted.length - 1] >= LIMIT) {
      throw new IllegalArgumentException("not a set of next hops: " + Arrays.toString(hops));
    }
    return new NextHops(sorted);
  }

  /** Returns the next hops that are in one set and not in another. Null is the empty set. */
  @Internal
  public static IntStream minus(@Nullable NextHops these, @Nullable NextHops those) {
    return these == null
        ? IntStream.empty()
        : these.stream().filter(hop -> those == null || !those.contains(hop));
  }

  public int size() {
    return hops.length;
  }

  /** Returns a next hop by its rank in ascending order. */
  public int get(int index) {
    return hops[index];
  }

  /** Returns the next hops in ascending order. */
  public IntStream stream() {
    return Arrays.stream(hops);
  }

  public boolean contains(int hop) {
    for (int member : hops) {
      if (member == hop) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NextHops that && Arrays.equals(hops, that.hops);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(hops);
  }

  @Override
  public String toString() {
    return Arrays.stream(hops).mapToObj(Integer::toString).collect(Collectors.joining("+"));
  }
}
