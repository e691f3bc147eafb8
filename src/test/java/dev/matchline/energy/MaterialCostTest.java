package dev.matchline.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Equation 3 of the Caesar paper, for a million addresses. */
class MaterialCostTest {
  @Test
  void caesarWithFourAddressesInEachFilterOf288Bits() {
    long filters = 250_000;

    assertThat(new MaterialCost(156, 10).usd(filters * 288, filters * 6 + 64 * 1024))
        .isCloseTo(1340.8, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"32, 604.6", "128, 2389.9"})
  void aPlainTcamWithOneBytePointers(long addressBits, double usd) {
    assertThat(new MaterialCost(156, 10).usd(1_000_000 * addressBits, 1_000_000 * 8))
        .isCloseTo(usd, within(0.05));
  }
}
