package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PipelineLogTest {
  @Test
  void eachPacketsRowRunsFromItsArrivalToItsDecision(@TempDir Path directory) throws IOException {
    Path log = directory.resolve("run.kanata");
    Path trace = directory.resolve("run.csv");
    Invocation.run("--trace", log).succeeds();
    Invocation.run("--trace", trace).succeeds();
    List<String> lines = Files.readAllLines(log);
    var ends = new ArrayList<String>();
    var open = new HashSet<List<String>>();
    long cycle = 0;

    for (String line : lines.subList(2, lines.size())) {
      List<String> fields = List.of(line.split("\t", -1));
      switch (fields.get(0)) {
        case "C" -> cycle += Long.parseLong(fields.get(1));
        case "I" -> ends.add(cycle + " ingress " + fields.get(2));
        case "R" -> ends.add((cycle - 1) + " egress " + fields.get(1));
        case "S" -> assertThat(open.add(fields.subList(1, 4))).isTrue();
        case "E" -> assertThat(open.remove(fields.subList(1, 4))).isTrue();
        default -> assertThat(fields).hasSize(4).startsWith("L");
      }
    }

    assertThat(lines).startsWith("Kanata\t0004", "C=\t0");
    assertThat(open).isEmpty();
    assertThat(ends)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(trace).stream()
                .map(row -> row.split(",", -1))
                .filter(row -> row[1].endsWith("gress"))
                .map(row -> row[0] + " " + row[1] + " " + row[3])
                .toList());
  }
}
