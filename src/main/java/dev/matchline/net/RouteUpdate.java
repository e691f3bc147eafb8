package dev.matchline.net;

/** A change to the routing table. */
public sealed interface RouteUpdate {
  /** Returns the cycle in which the change reaches the router. */
  long cycle();

  /** Returns the prefix whose route changes. */
  Prefix prefix();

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
