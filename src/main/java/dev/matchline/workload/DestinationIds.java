package dev.matchline.workload;

import dev.matchline.net.Destination;
import dev.matchline.net.Prefix;

/** Numbers the destinations of one stream of packets, as {@link Destination#id} asks. */
final class DestinationIds {
  private long lasting;
  private long fleeting;

  /** Returns a new destination that may come again, and must then be the same object. */
  Destination lasting(Prefix name, Prefix address) {
    return new Destination(lasting++, name, address);
  }

  /** Returns a new destination that comes once. */
  Destination fleeting(Prefix name, Prefix address) {
    return new Destination(--fleeting, name, address);
  }
}
