package dev.matchline.topology;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The tree of shortest paths to one switch. It is grown anew in place for each, so memory stays
 * linear in the size of the graph.
 *
 * <p>Of two paths of equal length the one with fewer hops wins. So a packet never passes up a link
 * for a detour of the same length, as BUFFALO's Theorem 1 requires.
 */
public final class ShortestPaths {
  private static final long UNREACHED = Long.MAX_VALUE;

  private record Visit(int node, long distance) {}

  private final Graph graph;
  private final long[] distances;
  private final int[] hops;
  private final int[] nextPorts;
  private final int[] ties;
  private final Queue<Visit> frontier;

  public ShortestPaths(Graph graph) {
    this.graph = graph;
    distances = new long[graph.switches()];
    hops = new int[graph.switches()];
    nextPorts = new int[graph.switches()];
    ties = new int[graph.switches()];
    LongSummaryStatistics lengths = graph.lengths();
    // Over links of one length, switches are found in the order of their distance.
    frontier =
        lengths.getMin() == lengths.getMax()
            ? new ArrayDeque<>()
            : new PriorityQueue<>(
                Comparator.comparingLong(Visit::distance).thenComparingInt(Visit::node));
  }

  /** Grows the tree to a switch. A switch with several best ports draws one. */
  public void growTo(int root, PseudoRandomGenerator random) {
    growTo(root, UNREACHED, random);
  }

  /** Grows only the part of the tree that is nearer than a radius. */
  void growTo(int root, long radius, PseudoRandomGenerator random) {
    Arrays.fill(distances, UNREACHED);
    distances[root] = 0;
    hops[root] = 0;
    frontier.add(new Visit(root, 0));
    for (Visit visit = frontier.poll(); visit != null; visit = frontier.poll()) {
      if (visit.distance() == distances[visit.node()]) {
        offerPathsThrough(visit.node(), radius, random);
      }
    }
  }

  /** Returns the length of a switch's path, in the unit of {@link Graph#length}. */
  public long distance(int node) {
    return distances[node];
  }

  /** Returns the port by which a switch other than the root starts its path. */
  public int nextPort(int node) {
    return nextPorts[node];
  }

  private void offerPathsThrough(int node, long radius, PseudoRandomGenerator random) {
    int viaHops = hops[node] + 1;
    for (int port = graph.firstPort(node); port < graph.endPort(node); port++) {
      int other = graph.neighbour(port);
      long via = distances[node] + graph.length(port);
      if (via > distances[other] || via >= radius) {
        continue;
      }
      boolean isShorter = via < distances[other];
      if (isShorter) {
        distances[other] = via;
        frontier.add(new Visit(other, via));
      }
      if (isShorter || viaHops < hops[other]) {
        hops[other] = viaHops;
        ties[other] = 1;
        nextPorts[other] = graph.farPort(port);
      } else if (viaHops == hops[other] && random.uniformInt(++ties[other]) == 0) {
        nextPorts[other] = graph.farPort(port);
      }
    }
  }
}
