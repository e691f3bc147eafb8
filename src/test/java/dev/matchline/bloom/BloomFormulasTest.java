package dev.matchline.bloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BloomFormulasTest {
  /** With k = (m / n) ln 2 half of the bits are set, so the rate is 2^-k. */
  @ParameterizedTest
  @ValueSource(ints = {1, 8, 49})
  void anOptimalFilterErrsOnceInTwoToTheK(int hashes) {
    assertThat(BloomFormulas.falsePositiveRate(1000 * hashes / Math.log(2), 1000, hashes))
        .isCloseTo(Math.pow(2, -hashes), withinPercentage(1e-9));
  }

  @Test
  void givesEquationOneOfTheCaesarPaperForAMillionAddresses() {
    assertThat((250_000 - 1) / 2.0 * BloomFormulas.falsePositiveRate(288, 4, 49))
        .isCloseTo(1.19e-10, within(0.005e-10));
  }
}
