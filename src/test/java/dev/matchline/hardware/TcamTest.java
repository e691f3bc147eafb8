package dev.matchline.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.bits.Bits;
import dev.matchline.sim.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcamTest {
  private final Bench bench = new Bench();

  @ParameterizedTest
  @CsvSource({
    "0111, -1, false",
    "0000, 129, false",
    "1000, 64, false",
    "1011, 3, true",
    "*000, 64, true",
    "****, 3, true"
  })
  void reportsTheLowestRowAndWhetherOthersMatch(String key, int row, boolean isMultiMatch) {
    Tcam tcam = tcam(1, 1, 0);
    tcam.load(129, TernaryWord.parse("000*"));
    tcam.load(64, TernaryWord.parse("1***"));
    tcam.load(3, TernaryWord.parse("10*1"));
    TcamResult result = tcam.trySearch(query(key), 0);

    assertThat(result.row()).isEqualTo(row);
    assertThat(result.isMultiMatch()).isEqualTo(isMultiMatch);
  }

  @Test
  void rowsStartInvalid() {
    assertThat(tcam(1, 1, 0).trySearch(query("****"), 0)).hasToString("miss");
  }

  @Test
  void aWriteTakesThePortAndARefusedOperationDoesNothing() {
    Tcam tcam = tcam(1, 1, 0);
    var outcomes = new ArrayList<String>();
    bench.at(0, () -> assertThat(tcam.tryWrite(5, TernaryWord.parse("1111"))).isTrue());
    bench.at(0, () -> assertThat(tcam.tryClear(5)).isFalse());
    bench.at(0, () -> assertThat(tcam.tryWrite(4, TernaryWord.parse("1111"))).isFalse());
    List<Long> searched =
        bench.repeat(
            1,
            0,
            () -> {
              TcamResult result = tcam.trySearch(query("1111"), 0);
              return result != null && outcomes.add(result.toString());
            });

    bench.run();

    assertThat(searched).containsExactly(1L);
    assertThat(outcomes).containsExactly("hit 5");
    assertThat(Bench.counts(tcam))
        .isEqualTo(
            Map.of(
                "searches",
                1L,
                "writes",
                1L,
                "loads",
                0L,
                "driven_search_lines",
                4L,
                "discharged_match_lines",
                0L));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "4, 1, 0", "2, 1, 3", "1, 3, 0", "2, 5, 1"})
  void startsEachIntervalAndAnswersAfterArrayAndEncoder(long latency, long interval, long encoder) {
    Tcam tcam = tcam((int) latency, (int) interval, (int) encoder);
    Link<TernaryWord> pipeline = tcam.pipeline("results");
    TernaryWord query = query("0000");
    bench.repeat(
        20,
        0,
        () -> {
          boolean started = pipeline.canSend() && tcam.trySearch(query, 0) != null;
          if (started) {
            pipeline.send(query);
          }
          return started;
        });
    List<Long> answered = bench.drain(pipeline);

    bench.run();

    assertThat(answered)
        .isEqualTo(
            LongStream.range(0, 20).mapToObj(i -> i * interval + latency + encoder).toList());
  }

  @Test
  void showsMatchLinesAfterTheArrayAndTheRowAfterTheEncoder() {
    Tcam tcam = tcam(2, 1, 3);
    tcam.load(1, TernaryWord.parse("1***"));
    tcam.load(4, TernaryWord.parse("**11"));
    bench.at(10, () -> tcam.trySearch(query("1*11"), 7));
    bench.at(11, () -> tcam.trySearch(query("0000"), 8));

    bench.runTraced();

    assertThat(bench.signal("key_value")).isEqualTo(Map.of(10L, 0b1011L, 11L, 0L));
    assertThat(bench.signal("key_care")).isEqualTo(Map.of(10L, 0b1011L, 11L, 0b1111L));
    assertThat(bench.signal("match_lines")).isEqualTo(Map.of(12L, 0b10010L, 13L, 0L));
    assertThat(bench.signal("matches")).isEqualTo(Map.of(12L, 2L, 13L, 0L));
    assertThat(bench.signal("result_packet")).isEqualTo(Map.of(15L, 7L, 16L, 8L));
    assertThat(bench.signal("hit")).isEqualTo(Map.of(15L, 1L, 16L, 0L));
    assertThat(bench.signal("multi_match")).isEqualTo(Map.of(15L, 1L, 16L, 0L));
    assertThat(bench.signal("row")).isEqualTo(Map.of(15L, 1L));
  }

  @Test
  void chargesSearchesWritesAndClearsButNotLoads() {
    Tcam tcam = tcam(1, 1, 0);
    tcam.load(0, TernaryWord.parse("0000"));
    bench.at(0, () -> tcam.tryWrite(9, TernaryWord.parse("1*0*")));
    bench.at(1, () -> tcam.trySearch(query("1101"), 0));
    bench.at(2, () -> tcam.tryClear(9));

    bench.runTraced();

    assertThat(Bench.counts(tcam))
        .isEqualTo(
            Map.of(
                "searches",
                1L,
                "writes",
                2L,
                "loads",
                1L,
                "driven_search_lines",
                4L,
                "discharged_match_lines",
                1L));
    assertThat(bench.events)
        .extracting(event -> event.event() + ": " + event.detail())
        .containsExactly("write: row 9", "search: hit 9", "clear: row 9");
    bench.assertEventsAccountForTheEnergyOf(tcam);
  }

  @Test
  void pricedByActivityASearchPaysForTheValidRowsThatMismatchAndTheDigitsThatAreDriven() {
    Tcam tcam =
        bench.chip.tcam(
            bench.scope, new Tcam.Spec(130, 4, new Timing(1, 1), 0, 2, Tcam.Pricing.ACTIVITY));
    List.of(0, 1, 2, 3)
        .forEach(row -> tcam.load(row, TernaryWord.parse(row == 0 ? "1111" : "0000")));
    bench.at(0, () -> tcam.tryClear(1));
    bench.at(1, () -> tcam.tryWrite(2, TernaryWord.parse("0001")));
    bench.at(2, () -> tcam.trySearch(query("11*1"), 0));

    bench.runTraced();

    assertThat(Bench.counts(tcam))
        .containsEntry("discharged_match_lines", 2L)
        .containsEntry("driven_search_lines", 3L);
    bench.assertEventsAccountForTheEnergyOf(tcam);
  }

  @Test
  void aDigitThatIsNotCaredForHasNoValue() {
    TernaryWord word =
        TernaryWord.of(new Bits(new long[] {0b1111}, 4), new Bits(new long[] {0b0101}, 4));

    assertThat(word.value).containsExactly(0b0101);
  }

  @Test
  void refusesAWordOfAnotherWidth() {
    Tcam tcam = tcam(1, 1, 0);

    assertThatThrownBy(() -> tcam.tryWrite(0, TernaryWord.parse("101")))
        .hasMessage("block is 4 digits wide, and the word 3");
    assertThatThrownBy(() -> tcam.load(0, TernaryWord.parse("10")))
        .hasMessageEndingWith("the word 2");
    assertThatThrownBy(() -> tcam.trySearch(query("10101"), 0))
        .hasMessage("block is 4 digits wide, and the word 5");
  }

  @Property(seed = "3")
  void aWordPrintsAsItWasWritten(
      @ForAll @IntRange(min = 1, max = 200) int width, @ForAll long seed) {
    String digits = new RandomWords(new Random(seed), width, 1).next();

    assertThat(TernaryWord.parse(digits)).hasToString(digits);
  }

  private Tcam tcam(int latency, int interval, int encoderLatency) {
    return bench.chip.tcam(
        bench.scope, new Tcam.Spec(130, 4, new Timing(latency, interval), encoderLatency));
  }

  @Test
  void refusesAShapeThatItCannotHave() {
    assertThatThrownBy(() -> new Tcam.Spec(0, 4, new Timing(1, 1), 0))
        .hasMessage("no TCAM has 0 rows of 4 digits");
  }

  private static TernaryWord query(String key) {
    return TernaryWord.parse(key);
  }
}
