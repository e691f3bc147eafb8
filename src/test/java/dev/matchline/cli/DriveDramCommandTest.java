package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

final class DriveDramCommandTest {
  @TempDir Path directory;

  @Test
  void singleReadsTakeExactlyAsLongAsInDramsim() throws IOException {
    List<Map<String, String>> rows = reference("single-read-latency.csv");
    assertThat(rows).hasSize(24);
    for (Map<String, String> row : rows) {
      String requests = row.get("requests");
      Path trace = write(requests.replace(' ', '\n').replace("@", " READ "));
      long lastArrival = Long.parseLong(requests.substring(requests.lastIndexOf('@') + 1));

      assertThat(drive(row, trace).get("cycles").asLong() - 1 - lastArrival)
          .as("%s", row)
          .isEqualTo(Long.parseLong(row.get("last_read_latency_cycles")));
    }
  }

  @Test
  void tracesAgreeWithDramsim() throws IOException {
    List<Map<String, String>> rows =
        reference("trace-results.csv").stream()
            .filter(r -> !r.get("trace").equals("none"))
            .toList();
    assertThat(rows).hasSize(16);
    for (Map<String, String> row : rows) {
      JsonNode result = drive(row, Shared.file("reference/dram/" + row.get("trace")));

      assertThat(result.propertyNames()).containsAll(row.keySet());
      for (String column : row.keySet()) {
        if (column.matches("cycles|mean_latency_cycles|.*_nj")) {
          assertThat(result.get(column).asDouble())
              .as("%s of %s", column, row)
              .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(5));
        }
      }
    }
  }

  @Test
  void aWriteIsPricedAndHoldsBackTheReadAfterIt() throws IOException {
    Path trace = write("# a comment\n0x200000040 WRITE 0\n\n40 read 0\n");

    JsonNode result = Invocation.of("drive", "dram", "--json", trace).json();

    // tRCD, CWL and the burst; tWTR_L; CL and the burst. The read was admitted in cycle 1.
    assertThat(result.get("max_latency_cycles").asInt()).isEqualTo(17 + 12 + 4 + 9 + 17 + 4);
    assertThat(result.get("write_nj").asDouble())
        .isCloseTo((123 - 43) * 4 * 8 * 1.2 * 0.83e-3, withinPercentage(1e-9));
    assertThat(result.get("wrapped_addresses").asInt()).isEqualTo(1);
    assertThat(Invocation.of("drive", "dram", trace).succeeds())
        .contains("ddr4-2400")
        .containsPattern("row hits +1\n");
  }

  @Test
  void everyRefreshOfALongWaitIsCounted() throws IOException {
    JsonNode result =
        Invocation.of("drive", "dram", "--json", write("0 READ 9360000000005000")).json();

    assertThat(result.get("refreshes").asLong()).isEqualTo(1_000_000_000_000L);
  }

  @ParameterizedTest
  @CsvSource({
    "0x40 READ, ADDRESS READ CYCLE",
    "0xg READ 1, hexadecimal",
    "0x40 FETCH 1, READ or WRITE",
    "0x40 READ -1, a cycle",
    "0x40 READ 99999999999999999999, a cycle"
  })
  void aBadLineIsRefusedWithItsPlace(String line, String cause) throws IOException {
    Invocation.of("drive", "dram", write("0 READ 0\n" + line)).isRefused("trace:2", cause);
  }

  @Test
  void anUnknownPartIsRefused() throws IOException {
    Invocation.of("drive", "dram", "--part=ddr5", write(""))
        .isRefused("--part", "ddr4-2400 or ddr3-1600");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(directory.resolve("trace"), text);
  }

  private static JsonNode drive(Map<String, String> row, Path trace) {
    String part = row.get("part").startsWith("DDR4") ? "ddr4-2400" : "ddr3-1600";
    return Invocation.of(
            "drive", "dram", "--part", part, "--page", row.get("page_policy"), "--json", trace)
        .json();
  }

  private static List<Map<String, String>> reference(String table) throws IOException {
    List<String[]> lines =
        Files.readAllLines(Shared.file("reference/dram/" + table)).stream()
            .map(line -> line.split(",", -1))
            .toList();
    String[] columns = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, columns.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> columns[i], i -> cells[i])))
        .toList();
  }
}
