package dev.matchline.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.sim.Scope;
import dev.matchline.sim.TraceEvent;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventWriterTest {
  private static final String HEADER = "cycle,block,event,packet,detail,energy_nj\n";
  private static final TraceEvent SEARCH = new TraceEvent(3, "a.tcam", "search", 7, "row 2", 0.25);
  private static final TraceEvent WRITE =
      new TraceEvent(75_000_000_000L, "a.sram", "write", Scope.NO_PACKET, "=\"é\",\n", 0);

  private static String write(EventFormat format, List<String> globs, TraceEvent... events) {
    var out = new StringWriter();
    var writer = new EventWriter(out, format, SignalFilter.of(globs));
    List.of(events).forEach(writer::event);
    writer.end(0);
    return out.toString();
  }

  private static String csvRow(String detail, double energyNj) {
    var event = new TraceEvent(0, "b", "e", 1, detail, energyNj);
    return write(EventFormat.CSV, List.of(), event).substring(HEADER.length());
  }

  @Test
  void csvQuotesWhatItMustAndLeavesNoPacketEmpty() {
    assertThat(write(EventFormat.CSV, List.of(), SEARCH, WRITE))
        .isEqualTo(
            HEADER
                + "3,a.tcam,search,7,row 2,0.25\n"
                + "75000000000,a.sram,write,,\"'=\"\"é\"\",\n\",0.0\n");
    assertThat(csvRow("a\rb", 0)).isEqualTo("0,b,e,1,\"a\rb\",0.0\n");
  }

  @Test
  void jsonLinesHoldAnObjectEach() {
    assertThat(write(EventFormat.JSON_LINES, List.of(), SEARCH, WRITE))
        .isEqualTo(
            """
            {"cycle":3,"block":"a.tcam","event":"search","packet":7,\
            "detail":"row 2","energy_nj":0.25}
            {"cycle":75000000000,"block":"a.sram","event":"write","packet":null,\
            "detail":"=\\"é\\",\\n","energy_nj":0.0}
            """);
  }

  @Test
  void aTraceWithoutEventsIsStillValid() {
    assertThat(write(EventFormat.CSV, List.of())).isEqualTo(HEADER);
    assertThat(write(EventFormat.JSON_LINES, List.of())).isEmpty();
  }

  @Test
  void globsSelectByBlockAndEvent() {
    assertThat(write(EventFormat.CSV, List.of("tcam.search"), SEARCH, WRITE))
        .isEqualTo(HEADER + "3,a.tcam,search,7,row 2,0.25\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", " =1", "\t=1"})
  void aDetailIsNeverAFormula(String detail) {
    assertThat(csvRow(detail, 0)).contains("'" + detail);
  }

  @Property(seed = "3")
  void energiesLoseNoDigit(@ForAll @IntRange(min = 1) int divisor) {
    String row = csvRow("", 1.0 / divisor);

    assertThat(Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
        .isEqualTo(1.0 / divisor);
  }

  @Test
  void numbersAreShortestEvenWhereOlderJdksAddDigits() {
    assertThat(csvRow("", Double.parseDouble("2e23"))).endsWith(",2.0E23\n");
  }

  @ParameterizedTest
  @CsvSource({
    "t.jsonl, JSON_LINES", "t.NDJSON, JSON_LINES", "t.Json, JSON_LINES",
    "t.csv, CSV", "json, CSV", "t.json/trace, CSV"
  })
  void theNameChoosesTheFormat(Path file, EventFormat format) {
    assertThat(EventFormat.of(file)).isEqualTo(format);
  }
}
