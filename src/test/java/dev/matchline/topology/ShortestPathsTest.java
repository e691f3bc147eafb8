package dev.matchline.topology;

import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.sim.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

final class ShortestPathsTest {
  @Property(seed = "1", tries = 200)
  void pathsAreAsShortAsFloydAndWarshallFind(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int heaviest) {
    Graph graph = RandomGraphs.connected(12, 15, heaviest, new Random(seed)).graph();
    double[][] expected = allDistances(graph);
    double unit = (double) graph.length(0) / graph.links().get(0).weight();
    var paths = new ShortestPaths(graph);

    for (int root = 0; root < graph.switches(); root++) {
      paths.growTo(root, new Seeds(seed).stream("ties"));
      for (int start = 0; start < graph.switches(); start++) {
        long walked = 0;
        for (int node = start; node != root; node = graph.neighbour(paths.nextPort(node))) {
          walked += graph.length(paths.nextPort(node));
        }
        assertThat(walked)
            .isEqualTo(paths.distance(start))
            .isEqualTo((long) (expected[start][root] * unit));
      }
    }
  }

  @Property(seed = "2", tries = 200)
  void aLinkIsInUseUnlessADetourIsShorter(@ForAll long seed) {
    Topology topology = RandomGraphs.connected(12, 20, 9, new Random(seed));
    double[][] distances = allDistances(topology.graph());

    assertThat(topology.inUse().graph().links())
        .isEqualTo(
            topology.graph().links().stream()
                .filter(link -> link.weight() == distances[link.from()][link.to()])
                .toList());
  }

  @Test
  void aLinkWinsAgainstADetourOfTheSameDecimalLength() {
    // As doubles, 0.1 + 0.7 is less than 0.8.
    List<WeightedLink> links =
        List.of(
            new WeightedLink(0, 1, 0.1), new WeightedLink(1, 2, 0.7), new WeightedLink(0, 2, 0.8));
    Graph graph = RandomGraphs.of(3, links).inUse().graph();
    var paths = new ShortestPaths(graph);

    for (int seed = 0; seed < 20; seed++) {
      paths.growTo(0, new Seeds(seed).stream("ties"));
      assertThat(graph.neighbour(paths.nextPort(2))).isZero();
    }
  }

  @Test
  void equalPathsShareTheDestinations() {
    Graph graph = new FatTree(6).build().graph();
    int edge = graph.switches() - 1;
    var paths = new ShortestPaths(graph);
    PseudoRandomGenerator random = new Seeds(1).stream("ties");
    int[] uses = new int[3];

    for (int i = 0; i < 3000; i++) {
      paths.growTo(edge - 1, random);
      uses[paths.nextPort(edge) - graph.firstPort(edge)]++;
    }

    assertThat(IntStream.of(uses)).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
  }

  private static double[][] allDistances(Graph graph) {
    int size = graph.switches();
    double[][] distances = new double[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(distances[i], Double.POSITIVE_INFINITY);
      distances[i][i] = 0;
    }
    for (WeightedLink link : graph.links()) {
      distances[link.from()][link.to()] = link.weight();
      distances[link.to()][link.from()] = link.weight();
    }
    for (int via = 0; via < size; via++) {
      for (double[] from : distances) {
        for (int to = 0; to < size; to++) {
          from[to] = Math.min(from[to], from[via] + distances[via][to]);
        }
      }
    }
    return distances;
  }
}
