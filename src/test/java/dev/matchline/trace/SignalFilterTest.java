package dev.matchline.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalFilterTest {
  private static final String PATH = "caesar.primary.tcam.multi_match";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PATH,
        "top." + PATH,
        "*",
        "tcam",
        "*.tcam.*",
        "caesar.primary",
        "multi_match",
        "*multi*",
        "t?am",
        "caesar.*.multi_match",
        "*.caesar.*",
        "primary.**"
      })
  void selectsByAnyRunOfWholeNames(String glob) {
    assertThat(SignalFilter.of(List.of("other", glob)).selects(PATH)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"cam", "multi", "caesar.tcam", "?tcam", "t.am", "tcam[", "(tcam)", "*p"})
  void partsOfNamesAndRegularExpressionsSelectNothing(String glob) {
    assertThat(SignalFilter.of(List.of(glob)).selects(PATH)).isFalse();
  }

  @Test
  void warnsOfEachGlobThatSelectedNothingWithTheNearestPathFirst() {
    SignalFilter filter = SignalFilter.of(List.of("tcam", "multi_match", "mutli_match"));
    List.of("caesar.hash.valid", "caesar.sram.read", "caesar.dram.read", PATH)
        .forEach(filter::selects);

    assertThat(filter.warnings())
        .singleElement()
        .asString()
        .startsWith("--signals 'mutli_match' selects nothing; nearest: " + PATH + ", ");
  }
}
