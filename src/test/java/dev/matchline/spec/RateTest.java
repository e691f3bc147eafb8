package dev.matchline.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RateTest {
  @ParameterizedTest
  @CsvSource({
    "200, 200, 200/s",
    "0.5 / s, 0.5, 0.5/s",
    "2k/s, 2000, 2000/s",
    "3/us, 3e6, 3000000/s",
    "0, 0, 0/s"
  })
  void readsAnyUnitAndWritesPerSecond(String text, double perSecond, String written) {
    assertThat(Rate.parse(text)).isEqualTo(new Rate(perSecond)).hasToString(written);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1/s", "5/day", "NaN"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> Rate.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a rate such as 200/s");
  }
}
