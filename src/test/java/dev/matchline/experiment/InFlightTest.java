package dev.matchline.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.net.Packet;
import java.util.List;
import org.junit.jupiter.api.Test;

class InFlightTest {
  private final InFlight inFlight = new InFlight();

  private Packet admit(long cycle, long flow) {
    Packet packet = inFlight.admit(cycle);
    packet.reset(cycle, packet.destination(), flow, false);
    return packet;
  }

  @Test
  void onlyPassingAPacketOfTheSameFlowIsOvertaking() {
    List<Packet> packets = List.of(admit(0, 7), admit(1, 8), admit(2, 7), admit(3, 8));

    assertThat(inFlight.retire(packets.get(1))).isFalse();
    assertThat(inFlight.retire(packets.get(3))).isFalse();
    assertThat(inFlight.retire(packets.get(2))).isTrue();
    assertThat(inFlight.earliestCycle(9)).isZero();
    assertThat(inFlight.retire(packets.get(0))).isFalse();
    assertThat(inFlight.earliestCycle(9)).isEqualTo(9);
  }

  @Test
  void aPacketCannotLeaveTwice() {
    Packet packet = admit(0, 0);
    inFlight.retire(packet);

    assertThatThrownBy(() -> inFlight.retire(packet)).hasMessageContaining("twice");
  }
}
