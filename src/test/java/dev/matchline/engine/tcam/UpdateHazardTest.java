package dev.matchline.engine.tcam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Races that come out when the control plane is quick and packets queue between the memories. */
class UpdateHazardTest {
  private static final Runs CHURN =
      Runs.of("tcam")
          .with("engine.dram.latency", 1)
          .with("workload.traffic.pattern", "scan")
          .with("workload.updates.count", 300)
          .with("workload.updates.rate", "100M/s")
          .with("workload.updates.unstable", 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "8, 1, 20", "1, 30, 1", "3, 8, 20"})
  void aRowOrSlotIsNotReusedWhileAPacketHoldsIt(int tcamLatency, int sramLatency, int sramInterval)
      throws IOException {
    List<String> ownLengthsAndNextHops =
        IntStream.range(0, 12).mapToObj(i -> i + ".0.0.0/" + (8 + i) + " port" + i).toList();
    Runs run =
        CHURN
            .with("workload.routes.file", Files.write(folder.resolve("t"), ownLengthsAndNextHops))
            .with("workload.updates.late_routes", 0.5)
            .with("workload.updates.withdrawals", 0.4)
            .with("engine.tcam.rows", 12)
            .with("engine.tcam.latency", tcamLatency)
            .with("engine.sram.latency", sramLatency)
            .with("engine.sram.interval", sramInterval);

    RunResult result = run.run();

    assertThat(((TcamReport) result.engine()).moves()).isGreaterThan(10);
    assertThat(result.packets().wrong()).isZero();
    assertThat(result.packets().leaked()).isZero();
  }
}
