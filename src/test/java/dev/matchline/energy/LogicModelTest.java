package dev.matchline.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogicModelTest {
  @ParameterizedTest
  @CsvSource({"45, 32, 3.2", "45, 33, 6.4", "45, 160, 16", "90, 160, 32"})
  void aBaseHashMultipliesAndAddsForEach32Bits(int nodeNm, int keyBits, double picojoules) {
    assertThat(new LogicModel(nodeNm, 0.9).baseHash(keyBits).nanojoules())
        .isCloseTo(picojoules / 1000, within(1e-12));
  }

  @Test
  void aMixerIsTwoMultipliesAndTwoXors() {
    assertThat(new LogicModel(40, 0.9).xor().nanojoules()).isCloseTo(0.0181e-3, within(1e-12));
    assertThat(new LogicModel(45, 0.9).mix().nanojoules()).isCloseTo(6.2407e-3, within(1e-7));
  }
}
