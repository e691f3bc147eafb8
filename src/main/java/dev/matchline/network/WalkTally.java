package dev.matchline.network;

import dev.matchline.topology.Topology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sums up the walks of a run. */
final class WalkTally {
  private final StretchTally stretch = new StretchTally();
  private long packets;
  private long lookups;
  private long multiMatches;
  private long looped;
  private long loopedFar;
  private int mostHops;

  void add(Walk walk) {
    packets++;
    lookups += walk.hops();
    multiMatches += walk.multiMatches();
    looped += walk.loops() > 0 ? 1 : 0;
    loopedFar += walk.longestLoop() > 2 ? 1 : 0;
    mostHops = Math.max(mostHops, walk.hops());
    if (walk.isDelivered()) {
      stretch.add(walk.stretch());
    }
  }

  long packets() {
    return packets;
  }

  NetworkResult result(
      Topology topology, int hopLimit, @Nullable Double predictedRate, List<String> notes) {
    return new NetworkResult(
        NetworkResult.FORMAT,
        new NetworkResult.Size(topology.nodes(), topology.links()),
        packets,
        stretch.count(),
        packets - stretch.count(),
        stretch.mean(),
        stretch.summary(),
        new NetworkResult.Hops(
            (double) lookups / (double) Math.max(1, packets), mostHops, hopLimit),
        new NetworkResult.Loops(looped, loopedFar),
        lookups,
        multiMatches,
        predictedRate,
        List.copyOf(notes));
  }
}
