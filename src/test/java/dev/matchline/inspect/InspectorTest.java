package dev.matchline.inspect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.Shared;
import dev.matchline.experiment.Observer;
import dev.matchline.experiment.Runs;
import dev.matchline.formats.Samples;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectorTest {
  private static final Map<String, Function<Inspection, Long>> FACTS =
      Map.of(
          "(?:^B |^)(\\d+)(?:,| rows| routes)", Inspection::ribEntries,
          " A (\\d+)", Inspection::announcements,
          " W (\\d+)", Inspection::withdrawals,
          "(\\d+) distinct (?:prefixes|MAC)", Inspection::prefixes,
          "(\\d+) peers", Inspection::peers,
          "(\\d+) packets", Inspection::packets,
          "IPv4 (\\d+) to", Inspection::ipv4Packets,
          "IPv6 (\\d+) to", Inspection::ipv6Packets,
          "(\\d+) (?:nodes|ASes)", Inspection::nodes,
          "(\\d+) (?:undirected |distinct )?links", Inspection::links);

  /** The counts in the data's README were made with bgpdump, TShark, NetworkX and awk. */
  @ParameterizedTest
  @ValueSource(strings = {"routes", "mrt", "pcap", "topology"})
  void agreesWithTheOutsideToolsOnRealFiles(String folder) throws IOException {
    List<String> readme = Files.readAllLines(Shared.file("data/README.md"));
    var expected = new TreeMap<String, Long>();
    var found = new TreeMap<String, Long>();
    for (String row : readme.stream().filter(line -> line.startsWith("| `")).toList()) {
      String[] cells = row.split(" \\| ", -1);
      Path file = Shared.file("data/" + folder).resolve(cells[0].replaceAll("[|` ]", ""));
      // The Junos figures are of one section and count multicast rows, as the manual says.
      if (Files.exists(file) && !cells[5].startsWith("IPv4 section")) {
        Inspection inspection = Inspector.inspect(file, Observer.SILENT);
        FACTS.forEach(
            (pattern, figure) ->
                Pattern.compile(pattern)
                    .matcher(cells[5])
                    .results()
                    .limit(1)
                    .forEach(
                        fact -> {
                          expected.put(
                              file.getFileName() + " " + pattern, Long.parseLong(fact.group(1)));
                          found.put(file.getFileName() + " " + pattern, figure.apply(inspection));
                        }));
      }
    }

    assertThat(expected).hasSizeGreaterThan(15);
    assertThat(expected.entrySet())
        .filteredOn(fact -> !fact.getValue().equals(found.get(fact.getKey())))
        .isEmpty();
  }

  @Property(seed = "1", tries = 1500)
  void aDamagedFileGivesAResultOrAMessageThatNamesIt(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    List<byte[]> samples = Samples.all();
    byte[] bytes = samples.get(random.nextInt(samples.size()));
    if (random.nextInt(8) == 0) {
      bytes = Samples.compressed(List.of("gz", "gz", "bzip2").get(random.nextInt(3)), bytes);
    }
    for (int damage = random.nextInt(4); damage > 0; damage--) {
      byte[] likely = " \n,;|/.:0\"-\0".getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
    }
    Path file = Files.createTempFile("damaged", "");
    Files.write(
        file, random.nextBoolean() ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));

    for (Runnable use :
        List.<Runnable>of(
            () -> Inspector.inspect(file, Observer.SILENT),
            () -> Runs.of("caesar").with("workload.routes.file", file).workload(),
            () -> Runs.of("caesar").with("workload.updates.file", file).workload(),
            () -> Runs.of("caesar").with("workload.traffic.file", file).workload())) {
      try {
        use.run();
      } catch (InputException e) {
        assertThat(e)
            .hasMessageMatching("(?s)(" + Pattern.quote(file.toString()) + ":|workload\\.).*");
      }
    }
    Files.delete(file);
  }
}
