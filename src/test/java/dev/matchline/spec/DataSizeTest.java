package dev.matchline.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataSizeTest {
  @ParameterizedTest
  @CsvSource({
    "600 KiB, 4915200, 600 KiB",
    "600KB, 4915200, 600 KiB",
    "600 kib, 4915200, 600 KiB",
    "1.5 M, 12582912, 1536 KiB",
    "128 MiB, 1073741824, 128 MiB",
    "1_000, 8000, 1000 B",
    "8 Mbit, 8388608, 1 MiB",
    "13 bits, 13, 13 bit"
  })
  void readsAnyUnitAndWritesWhatItReads(String text, long bits, String written) {
    assertThat(DataSize.parse(text)).isEqualTo(new DataSize(bits)).hasToString(written);
    assertThat(DataSize.parse(written).bits()).isEqualTo(bits);
  }

  @ParameterizedTest
  @ValueSource(strings = {"600 Kb", "4Mb", "1 Mib "})
  void refusesASmallBThatMayMeanBitsOrBytes(String text) {
    assertThatThrownBy(() -> DataSize.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("a small b may be either");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1 KiB", "129 MiB", "1e99", "5 ns", "KiB"})
  void refusesAnythingElse(String text) {
    assertThatThrownBy(() -> DataSize.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("a size such as 600 KiB");
  }
}
