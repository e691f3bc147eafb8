package dev.matchline.network;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.engine.buffalo.FalsePositiveHandler;
import dev.matchline.net.NextHops;
import dev.matchline.topology.Graph;
import dev.matchline.topology.ShortestPaths;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Takes a packet from switch to switch, as filters and false-positive handlers direct it. */
final class Walker {
  private final Graph graph;
  private final int hopLimit;
  private final PseudoRandomGenerator random;
  private final IntArrayList matches = new IntArrayList();

  /** The step at which each switch last saw a packet. Steps count on, so none needs clearing. */
  private final long[] lastVisits;

  private long step;

  Walker(Graph graph, int hopLimit, PseudoRandomGenerator random) {
    this.graph = graph;
    this.hopLimit = hopLimit;
    this.random = random;
    this.lastVisits = new long[graph.switches()];
  }

  /** Sends a packet from a host at a switch to the root of the paths. */
  Walk walk(int source, ShortestPaths paths, FalsePositives address) {
    long start = ++step;
    lastVisits[source] = start;
    int node = source;
    int incoming = NextHops.NONE;
    long length = 0;
    int multiMatches = 0;
    int loops = 0;
    int longestLoop = 0;
    while (paths.distance(node) > 0 && step - start < hopLimit) {
      matches.clear();
      matches.add(paths.nextPort(node));
      address.addTo(matches, node, paths.nextPort(node));
      if (matches.size() > 1) {
        multiMatches++;
      }
      int port = FalsePositiveHandler.choose(matches, incoming, random);
      length += graph.length(port);
      node = graph.neighbour(port);
      incoming = graph.farPort(port);
      step++;
      if (lastVisits[node] >= start) {
        loops++;
        longestLoop = Math.max(longestLoop, (int) (step - lastVisits[node]));
      }
      lastVisits[node] = step;
    }
    return new Walk(
        paths.distance(node) == 0,
        paths.distance(source),
        length,
        (int) (step - start),
        multiMatches,
        loops,
        longestLoop);
  }
}
