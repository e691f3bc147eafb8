package dev.matchline.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrequencyTest {
  @ParameterizedTest
  @CsvSource({
    "250 MHz, 250000000, 250 MHz",
    "1.2ghz, 1200000000, 1200 MHz",
    "1_000 kHz, 1000000, 1 MHz",
    "1001 Hz, 1001, 1001 Hz"
  })
  void readsAnyUnitAndWritesTheLargestExactOne(String text, long hertz, String written) {
    assertThat(Frequency.parse(text)).isEqualTo(new Frequency(hertz)).hasToString(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "250", "0 Hz", "101 GHz", "-1 MHz", "4 ns"})
  void needsAUnitAndASaneSize(String text) {
    assertThatThrownBy(() -> Frequency.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a frequency such as 250 MHz");
  }

  @Test
  void turnsCyclesIntoSeconds() {
    assertThat(new Frequency(2_000).seconds(500)).isEqualTo(0.25);
  }
}
