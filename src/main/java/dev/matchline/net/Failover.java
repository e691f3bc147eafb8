package dev.matchline.net;

import java.util.List;

/**
 * Where routes go when a link fails, which the control plane works out in advance.
 *
 * @param failing the next hops whose links fail at some time in the run
 * @param safe the next hops whose links never do
 */
public record Failover(List<Integer> failing, List<Integer> safe) {
  /** For a run in which no link fails. */
  public static final Failover NONE = new Failover(List.of(), List.of());

  /** Returns the next hop that a prefix falls back on when it loses its last path. */
  public int backupOf(Prefix prefix) {
    return safe.get((int) ((prefix.hash(1) >>> 1) % safe.size()));
  }

  /** Returns a route without a next hop: on its other paths, or else on its backup. */
  public Route without(Route route, int nextHop) {
    int[] others = route.nextHops().stream().filter(hop -> hop != nextHop).toArray();
    NextHops hops = others.length > 0 ? NextHops.of(others) : NextHops.of(backupOf(route.prefix()));
    return new Route(route.prefix(), hops, route.domain());
  }
}
