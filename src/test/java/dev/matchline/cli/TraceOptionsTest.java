package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.trace.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;

final class TraceOptionsTest {
  private static final long CYCLE_PS = 4000;

  @TempDir Path directory;

  private static List<JsonNode> events(Path trace) throws IOException {
    if (trace.toString().endsWith(".jsonl")) {
      return Files.readAllLines(trace).stream().map(Invocation::parse).toList();
    }
    return new CsvMapper()
        .readerFor(JsonNode.class)
        .with(CsvSchema.emptySchema().withHeader())
        .<JsonNode>readValues(Files.readString(trace))
        .readAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.csv", "run.jsonl"})
  void theEnergiesOfATraceAddUpToTheResult(String name) throws IOException {
    Path trace = directory.resolve(name);

    JsonNode result =
        Invocation.run(
                "--json",
                "--trace",
                trace,
                "--set=engine.filter_width=12",
                "--set=workload.traffic.packets=300",
                "--set=workload.updates.rate=10 M/s")
            .json();

    List<JsonNode> events = events(trace);
    assertThat(events.get(0).propertyNames())
        .containsExactly("cycle", "block", "event", "packet", "detail", "energy_nj");
    assertThat(events)
        .extracting(event -> event.get("event").asString())
        .contains("hold", "end_update");
    assertThat(events).extracting(event -> event.get("cycle").asLong()).isSorted();
    assertThat(events.stream().mapToDouble(event -> event.get("energy_nj").asDouble()).sum())
        .isCloseTo(result.at("/energy/total_nj").asDouble(), withinPercentage(1e-9));
  }

  @Test
  void aWaveformShowsEveryPacketAndChangesNoResult() {
    Path vcd = directory.resolve("run.vcd");

    assertThat(Invocation.run("--json", "--vcd", vcd).succeeds())
        .isEqualTo(Invocation.run("--json").succeeds());

    Waveform waveform = Waveform.read(vcd);
    for (long packet = 0; packet < 18; packet++) {
      assertThat(waveform.number("ingress.packet", packet * CYCLE_PS)).isEqualTo(packet);
      assertThat(waveform.number("egress.packet", (packet + 6) * CYCLE_PS)).isEqualTo(packet);
    }
  }

  @ParameterizedTest
  @CsvSource({"4:9, 4, 9", ":3, 0, 3", "20:, 20, 23", "1_0:10, 10, 10"})
  void cyclesLimitsBothFiles(String window, long first, long last) throws IOException {
    Path vcd = directory.resolve("run.vcd");
    Path trace = directory.resolve("run.csv");

    Invocation.run("--vcd", vcd, "--trace", trace, "--cycles", window).succeeds();

    List<Long> cycles = LongStream.rangeClosed(first, last).boxed().toList();
    assertThat(Waveform.read(vcd).rises("clk")).map(ps -> ps / CYCLE_PS).isEqualTo(cycles);
    assertThat(events(trace)).map(event -> event.get("cycle").asLong()).hasSameElementsAs(cycles);
  }

  @Test
  void signalsLimitsBothFiles() throws IOException {
    Path vcd = directory.resolve("run.vcd");
    Path trace = directory.resolve("run.jsonl");

    Invocation.run(
            "--vcd", vcd, "--trace", trace, "--signals", "tcam.search", "--signals", "*multi*")
        .succeeds();

    assertThat(Waveform.read(vcd).paths())
        .containsExactly("clk", "caesar.primary.tcam.search", "caesar.primary.tcam.multi_match");
    assertThat(events(trace))
        .map(event -> event.get("event").asString())
        .hasSize(18)
        .containsOnly("search");
  }

  @Test
  void aGlobThatSelectsNothingIsAWarning() {
    Invocation run =
        Invocation.run("--vcd", directory.resolve("run.vcd"), "--signals", "multimatch");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("'multimatch' selects nothing", "tcam.multi_match");
  }
}
