package dev.matchline.engine.hashtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.experiment.RunResult;
import dev.matchline.experiment.Runs;
import dev.matchline.spec.DataSize;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HashTableSizeTest {
  private static final Runs TABLE = Runs.of("hash-table");

  @TempDir Path folder;

  private Runs routes(Stream<String> lines) throws IOException {
    Path file = Files.write(folder.resolve("table"), lines.toList());
    return TABLE.with("workload.routes.file", file);
  }

  private Runs macs() throws IOException {
    return routes(
        IntStream.range(0, 720).mapToObj(i -> "0a00.0000.%04x port%s".formatted(i, i % 10)));
  }

  private static HashTableReport report(Runs runs) {
    return (HashTableReport) runs.run().engine();
  }

  @Test
  void aMacTableIsReportedBesideThePerfectOne() throws IOException {
    // 720 / 0.9 entries of 1 + 48 + 4 bits, and 720 x (48 + log2 10) = 36,951.8.
    assertThat(report(macs()))
        .isEqualTo(new HashTableReport(720, 200, 0.9, 48, 53, 0, 800 * 53, 36_952));
  }

  @Test
  void aFixedMemoryIsFilledWithWholeBuckets() throws IOException {
    // 65,536 bits hold 154 pairs of buckets of 4 x 53 bits.
    assertThat(report(macs().with("engine.memory", "8 KiB")).buckets()).isEqualTo(308);
  }

  @ParameterizedTest
  @CsvSource({"1 bit, 4", "4 KiB, 4", "5 KiB, 1"})
  void tooSmallAMemoryIsRefusedWithASizeThatWorks(String memory, int ways) throws IOException {
    Runs runs = macs().with("engine.ways", ways);

    assertThatThrownBy(runs.with("engine.memory", memory)::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("engine.memory", "too small for 720 entries of 53 bits")
        .satisfies(
            error -> {
              String needed = error.getMessage().replaceAll("(?s).*they need (.*) \\(.*", "$1");
              assertThat(report(runs.with("engine.memory", needed)).tableBits())
                  .isEqualTo(DataSize.parse(needed).bits());
            });
  }

  @Test
  void aTableGrowsUntilItsRoutesFit() {
    Runs oneWay = TABLE.with("workload.routes.synthetic", 5000).with("engine.ways", 1);

    // Two choices of one slot hold about half as many keys as there are slots.
    assertThat(report(oneWay).loadFactor()).isBetween(0.45, 0.6);
  }

  @Test
  void thereIsRoomForEveryRouteThatCanChange() throws IOException {
    Runs churn =
        macs()
            .with("workload.updates.rate", "1M/s")
            .with("workload.updates.count", 360)
            .with("workload.updates.unstable", 0.5);

    assertThat(report(churn).buckets() * 4).isEqualTo((720 + 360) * 10 / 9 + 32);
  }

  @Test
  void allKindsOfPrefixShareOneTable() throws IOException {
    List<String> prefixes =
        List.of(
            "0.0.0.0/0",
            "10.0.0.0/8",
            "10.0.0.0/9",
            "a00::/8",
            "2001:db8::1/128",
            "0a:00:00:00:00:01",
            "0a:00:00:00:00:01@9",
            "0x0a0000000001",
            "0x" + "f".repeat(99) + "0",
            "0x" + "f".repeat(100));
    RunResult.Packets packets =
        routes(prefixes.stream().map(prefix -> prefix + " port" + prefixes.indexOf(prefix)))
            .with("workload.traffic.pattern", "sequential")
            .run()
            .packets();

    assertThat(packets.forwarded()).isEqualTo(2000);
    assertThat(packets.wrong()).isZero();
  }
}
