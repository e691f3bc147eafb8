package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CompareCommandTest {
  @Test
  void eachEngineRunsOnTheFirstWorkloadAndClock(@TempDir Path directory) throws IOException {
    String common =
        "\nclock: 100 MHz\nworkload: {routes: {synthetic: 300}, traffic: {packets: 500}}";
    Path first = Files.writeString(directory.resolve("a.yaml"), "engine: {type: caesar}" + common);
    Path second =
        Files.writeString(
            directory.resolve("=b.yaml"),
            "seed: 9\nengine: {type: tcam}\nworkload: {routes: {file: absent}}");
    Path alone = Files.writeString(directory.resolve("c.yaml"), "engine: {type: tcam}" + common);

    var runs =
        Invocation.of("compare", first, second, "--json", "--out", directory).json().get("runs");

    assertThat(runs.at("/0/result")).isEqualTo(Invocation.of("run", first, "--json").json());
    assertThat(runs.at("/1/result")).isEqualTo(Invocation.of("run", alone, "--json").json());
    assertThat(Files.readAllLines(directory.resolve("results.csv")).get(2)).startsWith("'=b,");
    assertThat(Invocation.of("compare", first, second).succeeds())
        .containsPattern("wrong packets +0 +0");
  }

  @Test
  void oneConfigIsNoComparison() {
    Invocation.of("compare", Invocation.FIGURE_2).isRefused("CONFIG");
  }
}
