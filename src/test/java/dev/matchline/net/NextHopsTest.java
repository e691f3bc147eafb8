package dev.matchline.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NextHopsTest {
  @Test
  void isASetInAscendingOrder() {
    NextHops hops = NextHops.of(7, 2, 7);

    assertThat(hops)
        .isEqualTo(NextHops.of(2, 7))
        .hasSameHashCodeAs(NextHops.of(2, 7))
        .isNotEqualTo(NextHops.of(2))
        .hasToString("2+7");
    assertThat(IntStream.range(0, hops.size()).map(hops::get)).containsExactly(2, 7);
    assertThat(IntStream.range(NextHops.NONE, 10).filter(hops::contains)).containsExactly(2, 7);
  }

  @Test
  void isNeverEmpty() {
    assertThatThrownBy(NextHops::of).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {NextHops.NONE, NextHops.LIMIT})
  void refusesANumberOutOfRange(int hop) {
    assertThatThrownBy(() -> NextHops.of(0, hop)).isInstanceOf(IllegalArgumentException.class);
  }
}
