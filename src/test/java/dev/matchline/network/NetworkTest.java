package dev.matchline.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class NetworkTest {
  @Test
  void withoutFalsePositivesPacketsTakeShortestPaths() {
    NetworkResult result = run("topology: {type: fat-tree, ports: 4}, false_positive_rate: 0");

    assertThat(result.delivered()).isEqualTo(100_000);
    assertThat(result.stretch().max()).isZero();
    assertThat(result.loops().packets()).isZero();
    // One of the seven other edge switches is in the same pod.
    assertThat(result.hops().mean()).isCloseTo((2 + 6 * 4) / 7.0, withinPercentage(0.5));
  }

  @Test
  void stretchInATriangleIsThatOfItsFormula() {
    NetworkResult result =
        run("topology: {type: data-centre, cores: 1, aggregation: 2}, false_positive_rate: 0.2");

    // Half of the falsely matched packets go by the third switch, which never sends them back.
    assertThat(result.meanStretch()).isCloseTo(0.1, withinPercentage(3));
    assertThat(result.stretch().max()).isEqualTo(1);
    assertThat(result.stretch().standardError())
        .isCloseTo(Math.sqrt(0.1 * 0.9 / 100_000), withinPercentage(3));
    assertThat(result.stretch().tail())
        .allSatisfy(
            tail ->
                assertThat(tail.packets())
                    .isCloseTo(tail.above() < 1 ? 10_000 : 0, withinPercentage(3)));
  }

  @Test
  void loopsAreCounted() {
    NetworkResult result =
        run("topology: {type: tree, fanout: 3, depth: 1}, false_positive_rate: 1");

    // At the root a packet goes to the right leaf, or to the third and back. Half of those
    // then return to their source, four hops after they left it.
    assertThat(result.loops().packets()).isCloseTo(50_000, withinPercentage(2));
    assertThat(result.loops().longerThanTwoHops()).isCloseTo(25_000, withinPercentage(2));
  }

  @Test
  void aPacketIsDroppedAtTheHopLimit() {
    NetworkResult result =
        run("topology: {type: fat-tree, ports: 4}, false_positive_rate: 0, hop_limit: 2");

    assertThat(result.hitHopLimit()).isCloseTo(600_000 / 7, withinPercentage(1));
    assertThat(result.delivered() + result.hitHopLimit()).isEqualTo(100_000);
    assertThat(result.hops().max()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 1001})
  void everyPacketIsSentAlsoToASampleOfDestinations(int packets) {
    NetworkResult result = run("destinations: 10, packets: " + packets);

    assertThat(result.delivered()).isEqualTo(packets);
    assertThat(result.meanStretch()).isFinite();
    assertThat(result.notes()).singleElement().asString().contains("10 of 84 switches");
  }

  @Test
  void theSeedDecidesTheResult() {
    assertThat(Network.parse("seed: 5").run())
        .isEqualTo(Network.parse("seed: 5").run())
        .isNotEqualTo(Network.parse("seed: 6").run());
  }

  @Test
  void realFiltersMatchFalselyAsOftenAsTheyPredict() {
    // In a full mesh each switch has 11 filters of one size, and 10 of them can match falsely.
    NetworkResult result =
        run(
            "topology: {type: data-centre, cores: 1, aggregation: 11}, hosts: 11000, engine: {type:"
                + " buffalo, memory: 32 KiB}");

    assertThat(result.delivered()).isEqualTo(result.packets());
    assertThat(result.meanStretch()).isPositive();
    assertThat((double) result.multiMatches() / (double) result.lookups())
        .isCloseTo(result.predictedFalsePositiveRate() * 10 / 11, withinPercentage(15));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 100})
  void roomyFiltersGiveNoStretchEvenWithFewerHostsThanSwitches(int hosts) {
    NetworkResult result =
        run(
            "topology: tree, packets: 1000, engine: {type: buffalo, memory: 16 KiB}, hosts: "
                + hosts);

    assertThat(result.delivered()).isEqualTo(1000);
    assertThat(result.multiMatches()).isZero();
  }

  /** The expected values come from a separate model of the paper's section 4.3. */
  @ParameterizedTest
  @CsvSource({"switch, 0.0063", "filter, 0.113"})
  void stretchOnSprintIsThatOfAnIndependentModel(String rateOf, double expected) {
    NetworkResult result =
        Network.parse(
                "network: {packets: 1000000, false_positive_rate: 0.01}",
                "network.rate_of=" + rateOf,
                "network.topology=" + Shared.file("data/topology/rocketfuel-1239.weights.intra"))
            .run();

    assertThat(result.delivered()).isEqualTo(1_000_000);
    assertThat(result.meanStretch()).isCloseTo(expected, withinPercentage(10));
  }

  private static NetworkResult run(String keys) {
    return Network.parse("network: {" + keys + "}").run();
  }
}
