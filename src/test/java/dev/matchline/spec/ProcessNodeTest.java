package dev.matchline.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessNodeTest {
  @ParameterizedTest
  @ValueSource(strings = {"65", "65nm", " 65 NM "})
  void theUnitIsOptional(String text) {
    assertThat(ProcessNode.parse(text)).isEqualTo(new ProcessNode(65)).hasToString("65 nm");
  }

  @Test
  void aSizeOutOfRangeGetsTheRange() {
    assertThatThrownBy(() -> ProcessNode.parse("2 nm"))
        .hasMessage("a process node such as 65 nm, from 3 nm to 800 nm");
  }
}
