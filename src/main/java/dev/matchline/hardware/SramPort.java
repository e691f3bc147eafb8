package dev.matchline.hardware;

import static java.util.Objects.requireNonNull;

import dev.matchline.bits.Bits;
import dev.matchline.sim.Port;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import org.jspecify.annotations.Nullable;

/** One port of an SRAM bank, and its pins. */
final class SramPort {
  private record WritePins(Signal write, Signal data) {}

  private final Port port;
  private final int latency;
  private final Signal read;
  private final Signal packet;
  private final Signal address;
  private final Signal readData;
  private final @Nullable WritePins writePins;

  SramPort(Scope scope, Sram.Spec spec, boolean writes) {
    port = scope.port("port", spec.timing().interval());
    latency = spec.timing().latency();
    read = scope.flag("read");
    packet = scope.packetBus("packet");
    address = scope.bus("address", Bits.widthFor(spec.depth()));
    readData = scope.bus("read_data", spec.width());
    writePins =
        writes ? new WritePins(scope.flag("write"), scope.bus("write_data", spec.width())) : null;
  }

  boolean tryUse() {
    return port.tryUse();
  }

  void showRead(int at, Bits word, long packetId) {
    read.raise();
    packet.drive(packetId);
    address.drive(at);
    readData.driveAfter(latency, word.toWords());
  }

  void showWrite(int at, Bits word) {
    WritePins pins = requireNonNull(writePins);
    pins.write.raise();
    address.drive(at);
    pins.data.drive(word.toWords());
  }
}
