package dev.matchline.engine.prefixbloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
  private static final int PACKETS = 40_000;

  /** A filter of 4,000 addresses, to which as many come. */
  private static final Runs DOUBLING =
      Runs.of("prefix-bloom")
          .with("workload.routes.addresses", "mac")
          .with("workload.routes.synthetic", 8000)
          .with("workload.updates.late_routes", 0.5)
          .with("workload.updates.count", 4000)
          .with("workload.updates.rate", "1M/s")
          .with("engine.hashes", 13)
          .with("engine.memory", Math.round(19.17 * 4000) + " bits")
          .with("engine.full_at", 1);

  private static PrefixBloomReport report(RunResult result) {
    return (PrefixBloomReport) result.engine();
  }

  /**
   * With p = exp(-13 / 19.17) of the positions clear at first, the rates are (1 - p^2)^13, then (1
   * - p^(1 + p))^13 and (1 - p)^13.
   */
  @ParameterizedTest
  @CsvSource({"none, 2.08e-2", "disbf, 3.04e-3", "rebuild, 1.00e-4"})
  void twiceTheAddressesGiveTheRateOfTheFormula(String growth, double rate) {
    PrefixBloomReport report =
        report(
            DOUBLING
                .with("engine.growth", growth)
                .with("workload.traffic.start", "5 ms")
                .with("workload.traffic.packets", PACKETS)
                .with("workload.traffic.flow_length", 1)
                .with("workload.traffic.unknown_fraction", 1)
                .run());

    assertThat(report.predictedFalsePositiveRate()).isCloseTo(rate, withinPercentage(3));
    // Addresses are drawn again, and the filter's own fill varies, which doubles the variance.
    assertThat(report.falsePositiveRate())
        .isCloseTo(rate, within(3 * Math.sqrt(2 * rate / PACKETS)));
  }

  @Test
  void aRebuildStallsLookupsAndDisbfReadsMoreInstead() {
    Runs underTraffic =
        DOUBLING.with("workload.traffic.load", 0.02).with("workload.traffic.packets", 500);

    RunResult rebuild = underTraffic.with("engine.growth", "rebuild").run();
    RunResult disbf = underTraffic.with("engine.growth", "disbf").run();

    long words = report(rebuild).filters().get(0).m() / 64;
    assertThat(report(rebuild).stallCycles()).isGreaterThan(words);
    assertThat(rebuild.latencyCycles().max()).isCloseTo(report(rebuild).stallCycles(), within(50L));
    assertThat(report(rebuild).readsPerLookup()).isEqualTo(13);
    assertThat(report(disbf).stallCycles()).isZero();
    assertThat(disbf.latencyCycles().max()).isLessThan(20);
    assertThat(report(disbf).readsPerLookup()).isBetween(14.0, 13 * 1.51);
  }

  @Test
  void disbfGrowsRoundAfterRoundUntilItsRoomEndsAndARefreshMergesTheRegions() {
    Runs run =
        DOUBLING
            .with("engine.growth", "disbf")
            .with("engine.growth_factor", 1.2)
            .with("engine.max_growth", 1.7);

    PrefixBloomReport grown = report(run.run());
    PrefixBloomReport refreshed = report(run.with("engine.refresh_after", "1 ms").run());

    assertThat(grown.growths()).as("to 1.2, 1.44 and 1.7").isEqualTo(3);
    assertThat(grown.filters().get(0).regions()).isEqualTo(4);
    assertThat(grown.overfullFilters()).isOne();
    assertThat(refreshed.filters().get(0).regions()).isOne();
    assertThat(refreshed.filters().get(0).predicted())
        .isLessThan(grown.filters().get(0).predicted() / 10);
  }
}
