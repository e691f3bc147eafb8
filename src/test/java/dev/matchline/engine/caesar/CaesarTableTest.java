package dev.matchline.engine.caesar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.Shared;
import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import dev.matchline.sim.TraceEvent;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaesarTableTest {
  @TempDir Path folder;

  /** Returns a run on one domain of nine prefixes and one of two. */
  private Runs twoDomains() throws IOException {
    String routes =
        IntStream.range(0, 11)
            .mapToObj(i -> "10.0." + i + ".0/24 " + (i < 9 ? "east one" : "east,west two"))
            .collect(Collectors.joining("\n"));
    return Runs.of("caesar")
        .with("workload.routes.file", Files.writeString(folder.resolve("table"), routes));
  }

  @Test
  void memoryAndCostFollowEquation3() throws IOException {
    RunResult result = twoDomains().run();
    int filters = 3 + 1;

    assertThat(((CaesarReport) result.engine()).filters()).isEqualTo(filters);
    assertThat(((CaesarReport) result.engine()).utilization()).isEqualTo(11.0 / 16);
    assertThat(result.memory().tcamBits()).isEqualTo(filters * 144L);
    assertThat(result.costUsd())
        .isCloseTo(
            (filters * 144 * 156 + (filters + 2 * 160) * 10) / 8.0 / (1 << 20),
            withinPercentage(1e-9));
  }

  @Test
  void aMultiPathRouteSpreadsItsFlowsButNotTheirPackets() throws IOException {
    Runs.Traced run = twoDomains().with("workload.traffic.pattern", "uniform").trace();
    List<TraceEvent> arrivals = run.named("ingress", "arrive");
    var hopsByFlow = new HashMap<String, Set<Character>>();
    for (TraceEvent forward : run.named("egress", "forward")) {
      hopsByFlow
          .computeIfAbsent(arrivals.get((int) forward.packet()).detail(), flow -> new HashSet<>())
          .add(forward.detail().charAt("next hop ".length()));
    }
    hopsByFlow.keySet().removeIf(flow -> !flow.endsWith("10.0.9.0/24"));

    assertThat(Set.copyOf(hopsByFlow.values())).containsOnly(Set.of('0'), Set.of('1'));
  }

  @Test
  void aTcamThatIsTooSmallSaysHowManyRowsAreNeeded() throws IOException {
    Runs run = twoDomains().with("engine.tcam.rows", 3);

    assertThatThrownBy(run::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("engine.tcam.rows", "needs 4 rows");
  }

  @Test
  void aTcamThatFillsUpDuringTheRunSaysSo() throws IOException {
    Runs run = twoDomains().with("engine.tcam.rows", 4).with("workload.updates.rate", "2M/s");

    assertThatThrownBy(run::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("all 4 rows are in use", "at least 5");
  }

  @Test
  void addressesThatAreTooShortToDifferAreRefused() {
    Runs run = Runs.of("caesar").with("engine.address_bits", 8);

    assertThatThrownBy(run::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("become the same 8-bit address");
  }

  @Test
  void aLoneFalseMatchLeaksAPacketWithoutARoute() {
    RunResult.Packets packets =
        Runs.of("caesar")
            .with("engine.filter_width", 48)
            .with("workload.traffic.unknown_fraction", 1)
            .run()
            .packets();

    assertThat(packets.leaked()).isPositive().isEqualTo(packets.forwarded());
    assertThat(packets.wrong()).isZero();
  }

  /** The rates were worked out apart from this project, with ideal hashes, on the same table. */
  @ParameterizedTest
  @CsvSource({
    "2, 49, 75757, 0",
    "3, 33, 55456, 0.0004",
    "4, 24, 45193, 0.085",
    "5, 19, 39400, 2.07",
    "6, 16, 35496, 15.9"
  })
  void the2008TableGivesTheCheckedFigures(int capacity, int hashes, int filters, double percent) {
    int routes = 139_017;
    RunResult result =
        Runs.of("caesar")
            .with("workload.routes.file", Shared.file("data/routes/ipasn_20080501_v12.dat.gz"))
            .with("workload.routes.only_length", 24)
            .with("workload.traffic.pattern", "sequential")
            .with("workload.traffic.packets", routes)
            .with("engine.filter_capacity", capacity)
            .run();
    var report = (CaesarReport) result.engine();
    double expected = routes * percent / 100;

    assertThat(result.routes().installed()).isEqualTo(routes);
    assertThat(result.packets().wrong()).isZero();
    assertThat(report.hashes()).isEqualTo(hashes);
    assertThat(report.filters()).isEqualTo(filters);
    assertThat((double) report.multiMatches())
        .isCloseTo(expected, within(1 + 4 * Math.sqrt(expected)));
  }
}
