package dev.matchline.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.sim.Seeds;
import dev.matchline.topology.Graph;
import dev.matchline.topology.RandomGraphs;
import dev.matchline.topology.ShortestPaths;
import dev.matchline.topology.Topology;
import dev.matchline.topology.WeightedLink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the walk to section 4 of the BUFFALO paper, with false positives placed by the test. */
final class WalkerTest {
  private static final int DESTINATION = 0;

  /** A graph with its routes to one switch. */
  private record Routed(Graph graph, ShortestPaths paths, Walker walker) {
    static Routed of(Topology topology, long seed) {
      Graph graph = topology.graph();
      var paths = new ShortestPaths(graph);
      paths.growTo(DESTINATION, new Seeds(seed).stream("ties"));
      return new Routed(graph, paths, new Walker(graph, 10_000, new Seeds(seed).stream("walk")));
    }

    List<Integer> wrongPorts() {
      return IntStream.range(1, graph.switches())
          .flatMap(
              node ->
                  IntStream.range(graph.firstPort(node), graph.endPort(node))
                      .filter(port -> port != paths.nextPort(node)))
          .boxed()
          .toList();
    }

    List<Walk> walks(int source, List<Integer> falsePorts, int count) {
      FalsePositives address =
          (ports, node, right) ->
              falsePorts.stream()
                  .filter(port -> port >= graph.firstPort(node) && port < graph.endPort(node))
                  .forEach(port -> ports.add((int) port));
      return Stream.generate(() -> walker.walk(source, paths, address)).limit(count).toList();
    }

    double meanExtraHops(int source, List<Integer> falsePorts, int count) {
      return walks(source, falsePorts, count).stream()
          .mapToDouble(
              walk -> (double) (walk.length() - walk.shortest()) / (double) graph.length(0))
          .average()
          .orElseThrow();
    }
  }

  @Property(seed = "1", tries = 100)
  void oneFalsePositiveCostsAtMostATripOverItsLinkAndBack(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int heaviest) {
    Routed network =
        Routed.of(RandomGraphs.connected(10, 12, heaviest, new Random(seed)).inUse(), seed);

    for (int port : network.wrongPorts()) {
      for (int source = 1; source < 10; source++) {
        for (Walk walk : network.walks(source, List.of(port), 4)) {
          assertThat(walk.isDelivered()).isTrue();
          assertThat(walk.loops()).as("Theorem 1").isLessThanOrEqualTo(1);
          assertThat(walk.longestLoop()).as("Theorem 1").isIn(0, 2);
          assertThat(walk.length() - walk.shortest())
              .as("Theorem 2")
              .isBetween(0L, 2 * network.graph().length(port));
        }
      }
    }
  }

  @Test
  void theorem1FailsOnALinkThatNoShortestPathUses() {
    var links =
        List.of(
            new WeightedLink(0, 1, 1),
            new WeightedLink(1, 2, 1),
            new WeightedLink(2, 3, 1),
            new WeightedLink(1, 3, 5));
    Routed network = Routed.of(RandomGraphs.of(4, links), 1);
    int idlePort = network.graph().endPort(1) - 1;

    assertThat(network.walks(1, List.of(idlePort), 100))
        .anyMatch(walk -> walk.loops() > 1 && walk.longestLoop() == 3);
  }

  @Property(seed = "2", tries = 100)
  void everyPacketArrivesWhateverMatches(@ForAll long seed) {
    Routed network = Routed.of(RandomGraphs.connected(8, 8, 3, new Random(seed)).inUse(), seed);

    assertThat(network.walks(7, some(network.wrongPorts(), 10, seed), 20))
        .allMatch(Walk::isDelivered);
  }

  @Property(seed = "3", tries = 100)
  void claim5BoundsTheMeanStretchInATree(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int wanted) {
    Routed tree = Routed.of(RandomGraphs.connected(10, 0, 1, new Random(seed)), seed);
    List<Integer> ports = some(tree.wrongPorts(), wanted, seed);
    int k = ports.size();
    // Below three the claim's bound is too low, and Theorem 2's two hops for each take its place.
    double bound = k < 3 ? 2 * k : 2 * (k - 1) * (k - 1);

    for (int source = 1; source < 10; source++) {
      assertThat(tree.meanExtraHops(source, ports, 200)).isLessThanOrEqualTo(bound);
    }
  }

  /**
   * With a chance of k / (k + 1) the packet goes to a leaf, and then makes k trips on average. For
   * k = 1 and 2 that is more than the 2 (k - 1)^2 hops of Claim 5.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void falsePositivesToTheLeavesOfAStarCostWhatTheyShould(int k) {
    List<WeightedLink> links =
        IntStream.range(0, k + 2)
            .filter(leaf -> leaf != 1)
            .mapToObj(leaf -> new WeightedLink(1, leaf, 1))
            .toList();
    Routed star = Routed.of(RandomGraphs.of(k + 2, links), 1);

    assertThat(star.meanExtraHops(1, star.wrongPorts(), 50_000))
        .isCloseTo(2.0 * k * k / (k + 1), withinPercentage(2));
  }

  private static List<Integer> some(List<Integer> all, int count, long seed) {
    var shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(seed));
    return shuffled.subList(0, Math.min(count, all.size()));
  }
}
