package dev.matchline.engine;

import dev.matchline.energy.MaterialCost;
import dev.matchline.net.Packet;
import dev.matchline.sim.Link;

/**
 * A lookup engine, built and loaded. It takes packets and updates from the links in its {@link
 * EngineContext}.
 */
public interface Engine {
  /** Returns the link on which each packet leaves, once it carries a decision. */
  Link<Packet> decisions();

  /** Returns the memory that is in use now. */
  Footprint footprint();

  /** Returns the design's own statistics so far. */
  EngineReport report();

  /** Returns the price of the fast memory in use. */
  default double costUsd(MaterialCost prices) {
    Footprint footprint = footprint();
    return prices.usd(footprint.tcamBits(), footprint.sramBits());
  }
}
