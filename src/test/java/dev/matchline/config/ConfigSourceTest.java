package dev.matchline.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.InputException;
import dev.matchline.spec.KeyException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigSourceTest {
  @TempDir Path directory;

  @Test
  void aFileMayHaveAByteOrderMarkAndItsPathsStartBesideIt() throws IOException {
    Path file = directory.resolve("lab.yaml");
    Files.writeString(file, "\uFEFFengine: {type: filter}\r\nroutes: {file: t.gz}\r\n");
    assertThat(Lab.bind(ConfigSource.read(file)).routes().file())
        .isEqualTo(directory.resolve("t.gz"));
  }

  @Test
  void aPathLeavesALinkedDirectoryAsTheSystemWould() throws IOException {
    Path real = Files.createDirectories(directory.resolve("project/configs"));
    Files.writeString(real.resolveSibling("t.txt"), "the table");
    Files.writeString(real.resolve("lab.yaml"), "engine: {type: filter}\nroutes: {file: ../t.txt}");
    Path link = Files.createSymbolicLink(directory.resolve("link"), real);
    assertThat(Lab.bind(ConfigSource.read(link.resolve("lab.yaml"))).routes().file())
        .hasContent("the table");
  }

  @Test
  void anEmptyFileLacksItsRequiredKey() throws IOException {
    Path file = Files.createFile(directory.resolve("empty.yaml"));
    assertThatThrownBy(() -> Lab.bind(ConfigSource.read(file)))
        .hasMessageStartingWith(file + ": engine.type: required");
  }

  @Test
  void aMissingFileAndADirectoryAreNamed() {
    for (Path path : List.of(directory.resolve("none.yaml"), directory)) {
      assertThatThrownBy(() -> ConfigSource.read(path))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(path.toString());
    }
  }

  @Test
  void changesLeaveTheOriginalAlone() {
    ConfigSource original = Lab.source("sweep: {traffic.load: [0.5, 1]}");
    ConfigSource changed = original.without("sweep").with("a.b.c=1");
    assertThat(List.of("sweep", "a.b", "a.b.c", "a.b.c.d"))
        .filteredOn(changed::has)
        .containsExactly("a.b", "a.b.c");
    assertThat(List.of("sweep", "a")).filteredOn(original::has).containsExactly("sweep");
  }

  @ParameterizedTest
  @CsvSource({
    "traffic.load, lab.yaml:3",
    "traffic.drop, lab.yaml:2",
    "traffic.packets, --set traffic.packets=5",
    "engine.hashes, lab.yaml"
  })
  void explainFindsTheKeyOrTheSectionAroundIt(String key, String place) {
    ConfigSource source = Lab.source("seed: 1\ntraffic:\n  load: 1", "traffic.packets=5");
    assertThat(source.explain(new KeyException(key, "too small")))
        .hasMessage(place + ": " + key + ": too small");
  }
}
