package dev.matchline.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The false positives of one address. A switch gives the same ones however often it is asked. */
interface FalsePositives {
  /** Appends the wrong ports whose filters match at a switch. */
  void addTo(IntArrayList ports, int node, int rightPort);
}
