package dev.matchline.topology;

import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;

/**
 * Switches and the links between them, in flat arrays. Each link has a port at either end. Ports
 * are numbered through the whole graph, and those of one switch are consecutive.
 */
public final class Graph {
  /**
   * Lengths are whole numbers with this many decimal digits for the longest link, so that paths of
   * 0.1 + 0.2 and of 0.3 tie, and no sum overflows.
   */
  private static final int LENGTH_DIGITS = 11;

  private final List<WeightedLink> links;
  private final int[] firstPorts;
  private final int[] neighbours;
  private final int[] farPorts;
  private final long[] lengths;

  /** Joins switches by links, none of which is repeated or leads from a switch to itself. */
  public Graph(int switches, List<WeightedLink> links) {
    this.links = List.copyOf(links);
    firstPorts = new int[switches + 1];
    for (WeightedLink link : links) {
      firstPorts[link.from() + 1]++;
      firstPorts[link.to() + 1]++;
    }
    Arrays.parallelPrefix(firstPorts, Integer::sum);

    neighbours = new int[2 * links.size()];
    farPorts = new int[neighbours.length];
    lengths = new long[neighbours.length];
    double heaviest = links.stream().mapToDouble(WeightedLink::weight).max().orElse(1);
    double scale = StrictMath.pow(10, LENGTH_DIGITS - Math.ceil(StrictMath.log10(heaviest)));
    int[] free = firstPorts.clone();
    for (WeightedLink link : links) {
      int near = free[link.from()]++;
      int far = free[link.to()]++;
      neighbours[near] = link.to();
      neighbours[far] = link.from();
      farPorts[near] = far;
      farPorts[far] = near;
      lengths[near] = Math.max(1, Math.round(link.weight() * scale));
      lengths[far] = lengths[near];
    }
  }

  public int switches() {
    return firstPorts.length - 1;
  }

  /** Returns the links; each switch has its ports in this order. */
  public List<WeightedLink> links() {
    return links;
  }

  public int firstPort(int node) {
    return firstPorts[node];
  }

  /** Returns the number after the last port of a switch. */
  public int endPort(int node) {
    return firstPorts[node + 1];
  }

  public int degree(int node) {
    return endPort(node) - firstPort(node);
  }

  /** Returns the switch that a port leads to. */
  public int neighbour(int port) {
    return neighbours[port];
  }

  /** Returns the port at the other end of a port's link. */
  public int farPort(int port) {
    return farPorts[port];
  }

  /** Returns the weight of a port's link, in a unit of this graph's own. */
  public long length(int port) {
    return lengths[port];
  }

  LongSummaryStatistics lengths() {
    return Arrays.stream(lengths).summaryStatistics();
  }
}
