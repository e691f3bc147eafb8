package dev.matchline.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 0
          5.0 | 5
          100 | 100
          3.14159 | 3.142
          0.00012346 | 0.0001235
          0.000012346 | 1.235e-05
          999.94 | 999.9
          999.96 | 1,000
          1234567.8 | 1,234,568
          """)
  void aRealKeepsFourDigitsOrItsWholePart(double value, String text) {
    assertThat(Figures.real(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 J",
    "1, 1 nJ",
    "0.5, 500 pJ",
    "999.94, 999.9 nJ",
    "999.96, 1 uJ",
    "22260000, 22.26 mJ",
    "1e9, 1 J",
    "1e-8, 0.01 fJ",
    "2e18, '2,000 MJ'"
  })
  void anEnergyTakesThePrefixThatFitsAfterRounding(double nanojoules, String text) {
    assertThat(Figures.energy(nanojoules)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 B",
    "4, 0.5 B",
    "8184, '1,023 B'",
    "8192, 1 KiB",
    "12288, 1.5 KiB",
    "8388607, 1 MiB",
    "17179869184, 2 GiB"
  })
  void bitsAreShownAsBinaryMultiplesOfBytes(long bits, String text) {
    assertThat(Figures.size(bits)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0, 0%", "1, 100%", "0.000429, 0.0429%", "5e-9, 5.000e-07%"})
  void aFractionIsAlwaysAPercentage(double fraction, String text) {
    assertThat(Figures.percent(fraction)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"0, $0", "0.00114, $0.00114", "0.5, $0.50", "1234.567, '$1,234.57'"})
  void aSmallPriceIsNotRoundedToNothing(double dollars, String text) {
    assertThat(Figures.usd(dollars)).isEqualTo(text);
  }

  @Test
  void aStatisticCarriesItsUnit() {
    assertThat(Figures.of(1L, Unit.PACKETS)).isEqualTo("1 packet");
    assertThat(Figures.of(12_000L, Unit.FLOWS)).isEqualTo("12,000 flows");
    assertThat(Figures.of(1.5, Unit.CYCLES)).isEqualTo("1.5 cycles");
    assertThat(Figures.of(45_193, Unit.COUNT)).isEqualTo("45,193");
    assertThat(Figures.of(0.25, Unit.FRACTION)).isEqualTo("25%");
    assertThat(Figures.of(16L, Unit.BITS)).isEqualTo("2 B");
  }
}
