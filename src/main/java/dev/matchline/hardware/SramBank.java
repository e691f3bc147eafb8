package dev.matchline.hardware;

import dev.matchline.sim.Counter;
import org.jspecify.annotations.Nullable;

/**
 * The ports of one bank of an SRAM. The first reads or writes, and the others only read. Reads take
 * the last port first, so that the write port stays free.
 */
final class SramBank {
  private final SramPort[] ports;
  private final SramPort lastPort;
  private final Counter conflicts;

  // A conflict is counted when its wait ends, as the number of retries depends on skipped cycles.
  private boolean readIsWaiting;
  private boolean writeIsWaiting;

  // In this cycle, every port from this one up is known to be busy.
  private long searchedIn = -1;
  private int firstBusy;

  SramBank(SramPort[] ports, Counter conflicts) {
    this.ports = ports;
    this.lastPort = ports[ports.length - 1];
    this.conflicts = conflicts;
  }

  @Nullable SramPort claimForRead(long now) {
    SramPort port = lastPort.tryUse() ? lastPort : claimAnother(now);
    if (port == null) {
      readIsWaiting = true;
    } else if (readIsWaiting) {
      readIsWaiting = false;
      conflicts.increment();
    }
    return port;
  }

  private @Nullable SramPort claimAnother(long now) {
    for (int i = (searchedIn == now ? firstBusy : ports.length - 1) - 1; i >= 0; i--) {
      if (ports[i].tryUse()) {
        searchedIn = now;
        firstBusy = i;
        return ports[i];
      }
    }
    return null;
  }

  @Nullable SramPort claimForWrite() {
    if (!ports[0].tryUse()) {
      writeIsWaiting = true;
      return null;
    }
    if (writeIsWaiting) {
      writeIsWaiting = false;
      conflicts.increment();
    }
    return ports[0];
  }
}
