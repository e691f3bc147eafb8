package dev.matchline.net;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change to one route. */
public sealed interface RouteUpdate extends TableChange {
  /** Returns the prefix whose route changes. */
  Prefix prefix();

  /** Returns the prefix's next hops from now on, or null if it has none. */
  default @Nullable NextHops nextHops() {
    return this instanceof Announce announce ? announce.route().nextHops() : null;
  }

  @Override
  default List<RouteUpdate> updates() {
    return List.of(this);
  }

  /** Adds a route, or replaces the one for the same prefix. */
  record Announce(long cycle, Route route) implements RouteUpdate {
    @Override
    public Prefix prefix() {
      return route.prefix();
    }

    @Override
    public String toString() {
      return "announce " + prefix() + " via " + route.nextHops();
    }
  }

  /** Removes the route for a prefix, if there is one. */
  record Withdraw(long cycle, Prefix prefix) implements RouteUpdate {
    @Override
    public String toString() {
      return "withdraw " + prefix;
    }
  }
}
