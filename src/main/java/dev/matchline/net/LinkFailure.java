package dev.matchline.net;

import java.util.List;

/**
 * The loss of the link to a next hop.
 *
 * @param updates an announcement for each route that used it, as {@link Failover} says
 */
public record LinkFailure(long cycle, int nextHop, List<RouteUpdate> updates)
    implements TableChange {
  @Override
  public String toString() {
    return "fail over " + updates.size() + " routes from next hop " + nextHop;
  }
}
