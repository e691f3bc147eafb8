package dev.matchline.network;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;

/** The Bloom filters of all switches, real or modelled. */
interface Filters {
  /** Draws an address that lies behind one of the {@link Endpoints}. */
  FalsePositives addressAt(int endpoint, PseudoRandomGenerator random);
}
