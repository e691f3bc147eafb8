package dev.matchline.engine.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashTableTimingTest {
  private static final Runs TABLE = Runs.of("hash-table");

  @ParameterizedTest
  @CsvSource({
    "hashes, 2, 4",
    "hashes, 8, 4",
    "hash.latency, 9, 11",
    "sram.latency, 8, 18",
    "dram.latency, 900, 4"
  })
  void takesAPacketEveryCycleAndDecidesAfterTheHashAndTwoAccesses(
      String key, int value, long expected) {
    RunResult result = TABLE.with("engine." + key, value).run();

    assertThat(result.latencyCycles().min()).isEqualTo(expected);
    assertThat(result.latencyCycles().max()).isEqualTo(expected);
    assertThat(result.cycles()).isEqualTo(2001 + expected);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1, 2", "2, 2, 1, 1", "3, 2, 1, 2", "8, 2, 1, 4", "2, 1, 2, 1"})
  void sharedBanksTakeACycleForEachReadOfAPort(int hashes, int ports, int banks, int cycles) {
    RunResult result =
        TABLE
            .with("engine.banks_per_hash", false)
            .with("engine.hashes", hashes)
            .with("engine.sram.ports", ports)
            .with("engine.sram.banks", banks)
            .run();

    assertThat(result.throughputMpps()).isCloseTo(250.0 / cycles, withinPercentage(0.5));
  }

  @Test
  void everyPacketReadsAllOfItsBuckets() {
    Runs.Traced traced = TABLE.with("engine.hashes", 3).trace();

    assertThat(traced.named("buckets", "read")).hasSize(3 * 2000);
    assertThat(traced.named("compare", "hit")).hasSize(2000);
  }
}
