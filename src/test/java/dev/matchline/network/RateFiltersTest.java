package dev.matchline.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.config.NetworkConfig.RateOf;
import dev.matchline.sim.Seeds;
import dev.matchline.topology.DataCentre;
import dev.matchline.topology.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class RateFiltersTest {
  private static final int ADDRESSES = 100_000;

  /** A full mesh, in which each switch has five ports. */
  private final Graph graph = new DataCentre(1, 5).build().graph();

  private final PseudoRandomGenerator random = new Seeds(1).stream("addresses");

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.2, 1})
  void eachWrongFilterMatchesAtTheRate(double rate) {
    var filters = new RateFilters(graph, rate, RateOf.FILTER);
    int[] matches = new int[5];

    for (int i = 0; i < ADDRESSES; i++) {
      ports(filters.addressAt(0, random), 0).intStream().forEach(port -> matches[port]++);
    }

    assertThat(matches[0]).isZero();
    assertThat(IntStream.of(matches).skip(1))
        .allSatisfy(
            count -> assertThat((double) count).isCloseTo(rate * ADDRESSES, withinPercentage(2)));
  }

  @Test
  void aSwitchMatchesFalselyAtTheRateAndApartFromOthers() {
    var filters = new RateFilters(graph, 0.3, RateOf.SWITCH);
    List<FalsePositives> atFirst =
        Stream.generate(() -> filters.addressAt(0, random))
            .limit(ADDRESSES)
            .filter(address -> !ports(address, 1).isEmpty())
            .toList();
    long atBoth = atFirst.stream().filter(address -> !ports(address, 2).isEmpty()).count();

    assertThat(atFirst.size()).isCloseTo(30_000, withinPercentage(2));
    assertThat(atBoth).isCloseTo(9_000, withinPercentage(4));
  }

  @Test
  void anAddressMeetsTheSameFalsePositivesOnEachVisit() {
    var filters = new RateFilters(graph, 0.5, RateOf.FILTER);

    for (int i = 0; i < 100; i++) {
      FalsePositives address = filters.addressAt(0, random);
      int[] first = ports(address, 1).toIntArray();
      ports(address, 2);
      assertThat(ports(address, 1).toIntArray()).isEqualTo(first);
    }
  }

  private IntArrayList ports(FalsePositives address, int node) {
    var ports = new IntArrayList();
    address.addTo(ports, node, graph.firstPort(node));
    return ports;
  }
}
