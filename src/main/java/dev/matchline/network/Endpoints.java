package dev.matchline.network;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.sim.Seeds;
import dev.matchline.topology.ShortestPaths;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The switches at which packets start and end, numbered in a random order. */
final class Endpoints {
  private final int[] nodes;
  private final Seeds seeds;

  /** Takes all edge switches, or as many as there is a use for. */
  Endpoints(IntList edgeSwitches, int most, Seeds seeds) {
    int[] shuffled = edgeSwitches.toIntArray();
    PseudoRandomGenerator random = seeds.stream("network.endpoints");
    for (int i = 1; i < shuffled.length; i++) {
      IntArrays.swap(shuffled, i, random.uniformInt(i + 1));
    }
    this.nodes = Arrays.copyOf(shuffled, Math.min(most, shuffled.length));
    this.seeds = seeds;
  }

  int size() {
    return nodes.length;
  }

  int node(int endpoint) {
    return nodes[endpoint];
  }

  /** Draws the switch of any endpoint but this one. */
  int otherNode(int endpoint, PseudoRandomGenerator random) {
    return nodes[(endpoint + 1 + random.uniformInt(nodes.length - 1)) % nodes.length];
  }

  /** Grows the routes to an endpoint. Ties fall the same way each time. */
  void route(int endpoint, ShortestPaths paths) {
    paths.growTo(nodes[endpoint], seeds.stream("network.ties." + endpoint));
  }
}
