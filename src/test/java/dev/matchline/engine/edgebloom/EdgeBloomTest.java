package dev.matchline.engine.edgebloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.matchline.experiment.Distribution;
import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeBloomTest {
  @TempDir Path folder;

  /** The example of section 3.3, with each of its two routes looked up in turn. */
  private Runs nested() throws IOException {
    return Runs.of("edge-bloom")
        .with(
            "workload.routes.file",
            Files.writeString(folder.resolve("table"), "15.0.0.0/16 A\n15.0.128.0/17 B\n"))
        .with("workload.traffic.pattern", "scan")
        .with("workload.traffic.load", 0.01)
        .with("engine.cache.entries", 0);
  }

  private static EdgeBloomReport report(RunResult result) {
    return (EdgeBloomReport) result.engine();
  }

  @Test
  void nestedRoutesMatchSeveralNextHopsHoweverLargeTheMemory() throws IOException {
    EdgeBloomReport report = report(nested().run());

    // All addresses of the /17 lie in both, and half of those of the /16.
    assertThat(report.multiMatchRate()).isCloseTo(0.75, within(0.04));
    assertThat(report.redirected()).isEqualTo(report.multiMatches());
  }

  @ParameterizedTest
  @CsvSource({"non-overlapping, 2", "flat, 256"})
  void theOtherFormsRemoveThatFloor(String form, long entries) throws IOException {
    RunResult result = nested().with("engine.table", form).run();

    assertThat(report(result).entries()).isEqualTo(entries);
    assertThat(report(result).lengths()).isEqualTo(1);
    assertThat(report(result).multiMatches() + result.packets().wrong()).isZero();
  }

  @Test
  void aRandomChoiceIsWrongHalfTheTimeAndADuplicateNever() throws IOException {
    RunResult random = nested().with("engine.on_multi_match", "random").run();
    RunResult duplicate = nested().with("engine.on_multi_match", "duplicate").run();

    assertThat((double) random.packets().wrong())
        .isCloseTo(report(random).multiMatches() / 2.0, within(80.0));
    assertThat(random.packets().missed() + duplicate.packets().wrong()).isZero();
    assertThat(report(duplicate).extraCopies())
        .isPositive()
        .isEqualTo(report(duplicate).multiMatches());
  }

  @ParameterizedTest
  @ValueSource(strings = {"redirect", "duplicate", "random"})
  void theCacheAnswersAllButTheFirstPacketToAnAddress(String policy) throws IOException {
    EdgeBloomReport report =
        report(
            nested()
                .with("workload.traffic.pattern", "sequential")
                .with("engine.cache.entries", 4)
                .with("engine.on_multi_match", policy)
                .run());

    assertThat(report.walks()).isBetween(1L, 2L).isEqualTo(report.multiMatches() / 1000);
    assertThat(report.cacheHits()).isEqualTo(report.multiMatches() - report.walks());
  }

  @Test
  void internalRoutesAreExactAndStayOutOfTheFilters() throws IOException {
    RunResult result =
        nested()
            .with("engine.internal", "[15.0.128.0/17]")
            .with("engine.on_multi_match", "random")
            .run();

    assertThat(report(result).entries()).isEqualTo(1);
    assertThat((double) report(result).internalHits()).isCloseTo(1500, within(80.0));
    assertThat(report(result).multiMatches() + result.packets().wrong()).isZero();
  }

  @Test
  void latencyFollowsTheBlockDiagram() throws IOException {
    Distribution latency = nested().run().latencyCycles();

    // Hash 2; 16 reads in 2 cycles, of which the last overlaps the SRAM's 1; reducer, cache, next
    // hops.
    assertThat(latency.min()).isEqualTo(2 + 1 + 1 + 3);
    assertThat(latency.max()).isEqualTo(7 + 3 * (1 + 5));
  }

  @Test
  void aScanLeavesTheThroughputAsItIs() {
    Runs run = Runs.of("edge-bloom").with("engine.dram.latency", 40);

    assertThat(run.with("workload.traffic.pattern", "scan").run().throughputMpps())
        .isEqualTo(run.run().throughputMpps());
  }

  @Test
  void aGrowingTableIsResized() {
    RunResult result =
        Runs.of("edge-bloom")
            .with("engine.memory", "1 KiB")
            .with("engine.layout", "separate")
            .with("workload.routes.next_hops", 4)
            .with("workload.updates.late_routes", 0.98)
            .with("workload.updates.rate", "10M/s")
            .run();

    assertThat(report(result).resizes()).isPositive();
    assertThat(result.packets().wrong()).isZero();
  }

  @Test
  void aBadInternalBlockIsBlamed() {
    assertThatThrownBy(Runs.of("edge-bloom").with("engine.internal", "[10.0.0.0/8, campus]")::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("engine.internal[1]", "campus");
  }
}
