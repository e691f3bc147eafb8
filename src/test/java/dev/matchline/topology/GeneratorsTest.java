package dev.matchline.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.sim.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class GeneratorsTest {
  @Test
  void aTreeHasItsHostsAtTheLeaves() {
    Topology tree = new Tree(3, 2).build();

    assertShape(tree, 1 + 3 + 9, 12, 9, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 10})
  void aFatTreeHasTheSizesOfItsFormulas(int k) {
    assertShape(new FatTree(k).build(), 5 * k * k / 4, k * k * k / 2, k * k / 2, k / 2);
  }

  @Test
  void edgeSwitchesOfAFatTreeAreTwoHopsApartInAPodAndElseFour() {
    Topology tree = new FatTree(4).build();
    var paths = new ShortestPaths(tree.graph());

    paths.growTo(tree.edgeSwitches().getInt(0), new Seeds(1).stream("ties"));

    assertThat(
            tree.edgeSwitches()
                .intStream()
                .mapToLong(node -> paths.distance(node) / tree.graph().length(0)))
        .containsExactly(0L, 2L, 4L, 4L, 4L, 4L, 4L, 4L);
  }

  @Test
  void theDataCentreIsAMeshOfMeshes() {
    assertShape(new DataCentre(4, 21).build(), 88, 6 + 4 * (22 * 21 / 2), 84, 21);
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatThrownBy(() -> new FatTree(5)).hasMessage("ports: expected an even number, found 5");
    assertThatThrownBy(() -> new Tree(2, Integer.MAX_VALUE)).hasMessageContaining("depth: ");
  }

  private static void assertShape(
      Topology topology, int nodes, int links, int edgeSwitches, int edgeDegree) {
    assertThat(topology.nodes()).isEqualTo(nodes);
    assertThat(topology.links()).isEqualTo(links);
    assertThat(topology.inUse().notes()).isEmpty();
    assertThat(topology.edgeSwitches().intStream())
        .hasSize(edgeSwitches)
        .allMatch(node -> topology.graph().degree(node) == edgeDegree);
  }
}
