package dev.matchline.topology;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.sim.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the links that no shortest path uses, as a detour between their ends is shorter. */
final class IdleLinks {
  private IdleLinks() {}

  static Graph removeFrom(Graph graph) {
    BitSet idle = portsOf(graph);
    int[] ports = IntStream.range(0, graph.switches()).map(graph::firstPort).toArray();
    var active = new ArrayList<WeightedLink>();
    for (WeightedLink link : graph.links()) {
      int near = ports[link.from()]++;
      int far = ports[link.to()]++;
      if (!idle.get(near) && !idle.get(far)) {
        active.add(link);
      }
    }
    return new Graph(graph.switches(), active);
  }

  private static BitSet portsOf(Graph graph) {
    var idle = new BitSet();
    var paths = new ShortestPaths(graph);
    // Only distances count here, and they do not depend on how ties fall.
    PseudoRandomGenerator anyTies = new Seeds(0).stream("ties");
    long lightest = graph.lengths().getMin();
    for (int node = 0; node < graph.switches(); node++) {
      int[] ports = IntStream.range(graph.firstPort(node), graph.endPort(node)).toArray();
      long heaviest = Arrays.stream(ports).mapToLong(graph::length).max().orElse(0);
      // A detour needs a second port, and takes two links at least.
      if (ports.length > 1 && heaviest > 2 * lightest) {
        paths.growTo(node, heaviest, anyTies);
        for (int port : ports) {
          idle.set(port, paths.distance(graph.neighbour(port)) < graph.length(port));
        }
      }
    }
    return idle;
  }
}
