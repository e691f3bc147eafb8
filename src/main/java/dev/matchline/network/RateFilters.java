package dev.matchline.network;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import com.dynatrace.hash4j.random.PseudoRandomGeneratorProvider;
import dev.matchline.config.NetworkConfig;
import dev.matchline.topology.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Filters that match falsely at a given rate. Each packet has an address of its own, so a run
 * measures the expected stretch over all placings of false positives.
 */
final class RateFilters implements Filters {
  private static final Hasher64 HASHER = Hashing.komihash5_0();

  private final Graph graph;
  private final PseudoRandomGenerator draws =
      PseudoRandomGeneratorProvider.splitMix64_V1().create(0);

  /** For each switch, minus the logarithm of the chance that a wrong filter does not match. */
  private final double[] hazards;

  RateFilters(Graph graph, double rate, NetworkConfig.RateOf rateOf) {
    this.graph = graph;
    double hazard = -StrictMath.log1p(-rate);
    hazards = new double[graph.switches()];
    Arrays.setAll(
        hazards,
        node ->
            switch (rateOf) {
              case FILTER -> hazard;
              case SWITCH -> hazard / Math.max(1, graph.degree(node) - 1);
            });
  }

  @Override
  public FalsePositives addressAt(int endpoint, PseudoRandomGenerator random) {
    long address = random.nextLong();
    return (ports, node, rightPort) -> addTo(ports, node, rightPort, address);
  }

  /** Leaps from match to match, so that a hub with thousands of ports costs no more than a leaf. */
  private void addTo(IntArrayList ports, int node, int rightPort, long address) {
    draws.reset(HASHER.hashLongLongToLong(address, node));
    for (double port = graph.firstPort(node) + gap(node);
        port < graph.endPort(node);
        port += 1 + gap(node)) {
      if ((int) port != rightPort) {
        ports.add((int) port);
      }
    }
  }

  /** Draws how many filters in a row do not match, which is geometric. */
  private double gap(int node) {
    return hazards[node] > 0
        ? Math.floor(-StrictMath.log1p(-draws.nextDouble()) / hazards[node])
        : Double.POSITIVE_INFINITY;
  }
}
