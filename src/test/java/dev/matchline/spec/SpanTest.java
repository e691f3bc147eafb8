package dev.matchline.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "3, 3",
    "1 cycle, 1",
    "1e3 Cycles, 1000",
    "4 ns, 1",
    "4.001ns, 2",
    "1 ps, 1",
    "1 \u00b5s, 250",
    "1 us, 250",
    "5 min, 75000000000"
  })
  void roundsUpToCyclesOfFourNanoseconds(String text, long cycles) {
    assertThat(Span.parse(text).cycles(new Frequency(250_000_000))).isEqualTo(cycles);
  }

  @Test
  void theLongestTimeFitsUnderTheFastestClock() {
    assertThat(Span.parse("1000 h").cycles(Frequency.parse("100 GHz")))
        .isEqualTo(1000 * 3600 * 100_000_000_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1.5", "-1", "ns", "4 MHz", "1001 h", "1e99"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Span.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a whole number of cycles or a time");
  }

  @Property(seed = "1", tries = 200)
  void readsWhatItWrites(@ForAll @LongRange(max = 1_000_000_000_000_000L) long amount) {
    for (Span span : List.of(new Span.Cycles(amount), new Span.Time(amount))) {
      assertThat(Span.parse(span.toString())).isEqualTo(span);
    }
  }
}
