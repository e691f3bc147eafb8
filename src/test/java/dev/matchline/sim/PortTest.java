package dev.matchline.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.Frequency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortTest {
  private final Circuit circuit = new Circuit(Frequency.parse("1 GHz"));
  private final Scope top = circuit.scope("top");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void isBusyForItsInterval(int interval) {
    Port port = top.port("read", interval);
    port.use();

    circuit.clock().advanceTo(interval - 1);
    assertThat(port.isFree()).isFalse();
    circuit.clock().advanceTo(interval);
    assertThat(port.isFree()).isTrue();
  }

  @Test
  void useTwiceInACycleThrows() {
    Port port = top.port("read", 1);
    port.use();

    assertThatThrownBy(port::use)
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("top.read is used in cycle 0 but is busy until cycle 1");
  }

  @Test
  void needsAnInterval() {
    assertThatThrownBy(() -> top.port("read", 0)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aScopesUtilizationIsTheMeanOfItsOwnPorts() {
    var chip = new Circuit(Frequency.parse("1 GHz"));
    Scope block = chip.scope("block");
    block.port("used", 3).use();
    block.child("bank").port("idle", 1);
    chip.scope("blocked").port("other", 10).use();
    chip.clock().advanceTo(9);
    chip.clock().stir();

    assertThat(block.utilization()).isEqualTo((3 / 10.0 + 0) / 2);
  }
}
