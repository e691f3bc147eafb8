package dev.matchline.engine.caesar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.experiment.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Races that only lopsided latencies bring out. Every packet here takes the backup path. */
class UpdateHazardTest {
  private static final Runs CHURN =
      Runs.of("caesar")
          .with("engine.filter_width", 2)
          .with("engine.dram.latency", 1)
          .with("workload.routes.synthetic", 12)
          .with("workload.routes.next_hops", 1000)
          .with("workload.traffic.pattern", "uniform")
          .with("workload.traffic.packets", 50_000)
          .with("workload.updates.unstable", 1)
          .with("workload.updates.rate", "5M/s");

  @Test
  void anOldAnswerThatIsStillOnItsWayToTheBlacklistIsPurgedToo() {
    Runs slowBlacklist =
        CHURN
            .with("engine.blacklist.latency", 60)
            .with("engine.blacklist.policy", "per-flow")
            .with("workload.traffic.flow_length", 30);

    assertThat(slowBlacklist.run().packets().wrong()).isZero();
  }

  @Test
  void aSlotIsNotReusedWhileAPacketHoldsItsPointer(@TempDir Path folder) throws IOException {
    String ownNextHops =
        IntStream.range(0, 8)
            .mapToObj(i -> "10.0." + i + ".0/24 port" + i)
            .collect(Collectors.joining("\n"));
    Runs slowTcam =
        CHURN
            .with("workload.routes.file", Files.writeString(folder.resolve("table"), ownNextHops))
            .with("engine.tcam.latency", 40);

    assertThat(slowTcam.run().packets().wrong()).isZero();
  }
}
