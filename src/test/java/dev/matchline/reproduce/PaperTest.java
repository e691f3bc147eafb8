package dev.matchline.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PaperTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Caesar | CAESAR",
        "BUFFALO | BUFFALO",
        "Hash, Don't Cache | HASH_DONT_CACHE",
        "hash_dont_cache | HASH_DONT_CACHE",
        "edge-bloom | HASH_DONT_CACHE",
        "wto-disbf | WTO",
        "DISBF | WTO"
      })
  void aPaperGoesByItsObviousNames(String name, Paper paper) {
    assertThat(Paper.named(name)).isEqualTo(paper);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "cesar"})
  void anotherNameIsRefusedWithTheChoices(String name) {
    assertThatThrownBy(() -> Paper.named(name))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("caesar, buffalo, hash-dont-cache, wto");
  }
}
