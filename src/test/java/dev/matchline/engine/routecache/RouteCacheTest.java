package dev.matchline.engine.routecache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.experiment.Distribution;
import dev.matchline.experiment.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteCacheTest {
  private static final Runs IN_TURN =
      Runs.of("route-cache")
          .with("workload.traffic.pattern", "sequential")
          .with("workload.traffic.load", 0.01);

  private static RouteCacheReport report(Runs run) {
    return (RouteCacheReport) run.run().engine();
  }

  @Test
  void aHitTakesTheHashAndTwoAccessesAndAMissAReadForEachByteOfItsPrefix() {
    Distribution latency = IN_TURN.run().latencyCycles();

    assertThat(latency.min()).isEqualTo(2 + 1 + 1);
    assertThat(latency.max()).isEqualTo(4 + 3 * (1 + 5));
  }

  @ParameterizedTest
  @CsvSource({"8, 8", "9, 2000"})
  void theLeastRecentlyUsedEntryMakesWay(int addresses, long misses) {
    Runs oneSet = IN_TURN.with("engine.cache.entries", 8).with("engine.cache.ways", 8);

    assertThat(report(oneSet.with("workload.routes.synthetic", addresses)).misses())
        .isEqualTo(misses);
  }

  @ParameterizedTest
  @CsvSource({"all, 400", "covered, 201"})
  void anUpdateDropsEverythingOrOnlyWhatItCovers(String invalidate, long misses) {
    Runs oneUpdate =
        IN_TURN.with("workload.updates.rate", "1250/s").with("engine.cache.invalidate", invalidate);

    assertThat(report(oneUpdate).misses()).isEqualTo(misses);
  }

  @Test
  void aScanLeavesOnlyWhatTheDramCanServe() {
    Runs saturated =
        Runs.of("route-cache")
            .with("workload.traffic.packets", 20_000)
            .with("engine.dram.latency", 40);

    assertThat(saturated.run().throughputMpps()).isGreaterThan(200);
    // Eight reads are under way at once, each for 40 cycles, and a /24 takes three.
    assertThat(
            saturated
                .with("workload.traffic.pattern", "scan")
                .with("engine.cache.entries", 256)
                .run()
                .throughputMpps())
        .isCloseTo(250.0 * 8 / 40 / 3, withinPercentage(3));
  }
}
