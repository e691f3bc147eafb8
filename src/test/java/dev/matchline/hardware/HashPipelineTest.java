package dev.matchline.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.bloom.HashWork;
import dev.matchline.sim.Link;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashPipelineTest {
  private static final HashWork WORK = new HashWork(5, 21, 26);

  private final Bench bench = new Bench();

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "5, 2", "2, 4"})
  void takesAKeyEachIntervalAndAnswersAfterItsLatency(int latency, int interval) {
    HashPipeline hash = bench.chip.hashPipeline(bench.scope, new Timing(latency, interval), 160);
    Link<HashWork> pipeline = hash.pipeline("results");
    bench.repeat(
        10,
        0,
        () -> {
          boolean canStart = pipeline.canSend() && hash.isFree();
          if (canStart) {
            hash.start(WORK, 0);
            pipeline.send(WORK);
          }
          return canStart;
        });
    List<Long> answered = bench.drain(pipeline);

    bench.runTraced();

    assertThat(answered)
        .isEqualTo(LongStream.range(0, 10).mapToObj(i -> i * interval + latency).toList());
    assertThat(bench.signal("result_packet").keySet()).containsExactlyElementsOf(answered);
  }

  @Test
  void countsAndChargesTheWorkOfEachKey() {
    HashPipeline hash = bench.chip.hashPipeline(bench.scope, new Timing(2, 1), 160);
    bench.at(0, () -> hash.start(WORK, 0)).at(1, () -> hash.start(new HashWork(6, 27, 33), 1));

    bench.runTraced();

    assertThat(Bench.counts(hash))
        .isEqualTo(Map.of("keys", 2L, "base_hashes", 11L, "xors", 48L, "mixes", 59L));
    bench.assertEventsAccountForTheEnergyOf(hash);
  }

  @Test
  void twoKeysInACycleThrow() {
    HashPipeline hash = bench.chip.hashPipeline(bench.scope, new Timing(2, 1), 160);
    hash.start(WORK, 0);

    assertThatThrownBy(() -> hash.start(WORK, 1)).isInstanceOf(IllegalStateException.class);
  }
}
