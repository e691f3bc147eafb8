package dev.matchline.net;

import java.util.List;

/** Something that changes the routing table, and that an engine applies as a whole. */
public sealed interface TableChange permits RouteUpdate, LinkFailure {
  /** Returns the cycle in which the change reaches the router. */
  long cycle();

  /** Returns what becomes of each route that it touches. */
  List<RouteUpdate> updates();
}
