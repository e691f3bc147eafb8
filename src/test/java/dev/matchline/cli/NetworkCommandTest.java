package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

final class NetworkCommandTest {
  private static final String EXAMPLE = "configs/network.yaml";

  @TempDir Path directory;

  @Test
  void theSummaryTellsDeliveryAndStretch() {
    assertThat(Invocation.of("network", EXAMPLE, "--set", "network.packets=5000").succeeds())
        .startsWith("network: 88 switches, 930 links\n")
        .contains("5,000 sent: 5,000 delivered", "stretch above");
  }

  @Test
  void theManualListsEveryKeyOfTheResult() throws IOException {
    JsonNode result = network().json();

    assertThat(result.get("format").asInt()).isEqualTo(1);
    assertThat(
            Markdown.rows(Path.of("docs/network.md"), "## The result").stream()
                .flatMap(row -> Markdown.code(row.get(0)).stream())
                .map(key -> key.replaceAll("\\..*", "")))
        .hasSameElementsAs(result.propertyNames());
  }

  @Test
  void aPathStartsFromTheConfigOrForAnOverrideFromTheWorkingDirectory() throws IOException {
    Files.writeString(directory.resolve("line.txt"), "a b\nb c\n");
    Path config = Files.writeString(directory.resolve("n.yaml"), "network: {topology: line.txt}");

    assertThat(Invocation.of("network", config).succeeds()).startsWith("network: 3 switches");
    Invocation.of("network", config, "--set", "network.topology=line.txt")
        .isRefused(Path.of("line.txt").toAbsolutePath() + ": no such file");
  }

  @Test
  void anOverrideAddsAParameterToANamedGenerator() {
    assertThat(network("topology.cores=2").json().at("/topology/switches").asInt()).isEqualTo(44);
    assertThat(
            network("topology=fat-tree", "topology.ports=4")
                .json()
                .at("/topology/switches")
                .asInt())
        .isEqualTo(20);
  }

  @Test
  void anEngineAndARateReplaceEachOther() throws IOException {
    Path config =
        Files.writeString(
            directory.resolve("n.yaml"), "network: {engine: {type: buffalo}, hosts: 50}");

    JsonNode real = network("engine={type: buffalo, memory: 16 KiB}", "hosts=50").json();
    JsonNode modelled =
        Invocation.of("network", config, "--json", "--set", "network.false_positive_rate=1%")
            .json();

    assertThat(real.get("predicted_false_positive_rate").isNumber()).isTrue();
    assertThat(real.get("notes").toString()).contains("network.rate_of is not used");
    assertThat(modelled.get("predicted_false_positive_rate").isNull()).isTrue();
    assertThat(modelled.get("notes").toString()).contains("network.hosts is not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          topology=fattree | no such generator (tree, fat-tree, data-centre)
          topology={type: fat-tree, ports: 7} | network.topology.ports: expected an even number
          topology.fanout=3 | network.topology.fanout: unknown key
          false_positive_rate=2 | network.false_positive_rate: expected a number from 0 to 1
          engine.type=caesar | network.engine.type: expected buffalo
          engine={type: buffalo, memory: 1 B} | network.engine.memory
          """)
  void aMistakeNamesItsKey(String override, String error) {
    network(override).isRefused(error);
  }

  private static Invocation network(String... overrides) {
    Stream<String> options =
        Stream.concat(Stream.of("packets=1000"), Stream.of(overrides))
            .map(override -> "--set=network." + override);
    return Invocation.of(Stream.concat(Stream.of("network", EXAMPLE, "--json"), options).toArray());
  }
}
