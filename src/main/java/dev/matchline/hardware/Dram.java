package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import dev.matchline.energy.DramModel;
import dev.matchline.energy.Leakage;
import dev.matchline.sim.Arbiter;
import dev.matchline.sim.Channel;
import dev.matchline.sim.Clock;
import dev.matchline.sim.Component;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Slow, large memory with a fixed latency and a bounded number of accesses in flight.
 *
 * <p>Unlike the other blocks it is a component of its own, because several share it. A request
 * takes a cycle to reach it, and its clients take turns. An access of several bursts holds the port
 * for an interval each, and is answered a latency after the last. Answers leave in order, so a
 * client that does not take its own holds up the others.
 */
public final class Dram extends Block implements Component {
  /** The bytes that one burst moves. */
  public static final int BURST_BYTES = 64;

  private record InFlight(Arbiter.Grant<? extends DramAccess> grant, long leavesAt) {}

  private final int mostInFlight;
  private final Clock clock;
  private final Arbiter<DramAccess> clients;
  private final Deque<InFlight> inFlight = new ArrayDeque<>();
  private final Counter reads = counter("reads", "Bursts read");
  private final Counter writes = counter("writes", "Bursts written");
  private final double readNj = charge("read", reads, DramModel.read());
  private final double writeNj = charge("write", writes, DramModel.write());
  private final Signal read;
  private final Signal write;
  private final Signal packet;
  private final Signal address;
  private final Signal depth;
  private final Signal done;
  private long portFreeAt;
  private long allocatedBytes;

  Dram(Scope scope, DramConfig config) {
    super(scope, Timing.of(scope, config.latency(), config.interval()));
    this.mostInFlight = config.inFlight();
    this.clock = scope.clock();
    this.clients = new Arbiter<>(scope);
    this.read = scope.flag("read");
    this.write = scope.flag("write");
    this.packet = scope.packetBus("packet");
    this.address = scope.bus("address", 40);
    this.depth = scope.register("in_flight", Bits.widthFor(mostInFlight + 1L));
    this.done = scope.flag("done");
  }

  /** Adds a client. */
  public <A extends DramAccess> Channel<A> connect(String client) {
    return clients.connect(client, 1);
  }

  /** Reserves a region that starts at a burst, and returns its address. */
  public long allocate(long bytes) {
    long base = allocatedBytes;
    allocatedBytes += bursts(bytes) * BURST_BYTES;
    return base;
  }

  /** Returns how many bursts hold this many bytes. */
  public static long bursts(long bytes) {
    return (bytes + BURST_BYTES - 1) / BURST_BYTES;
  }

  @Override
  public Leakage leakage() {
    return DramModel.standby(allocatedBytes);
  }

  @Override
  public void tick() {
    if (clients.hasRequest() && inFlight.size() < mostInFlight && clock.reached(portFreeAt)) {
      accept(clients.grant());
    }
    InFlight oldest = inFlight.peek();
    if (oldest != null && clock.reached(oldest.leavesAt) && oldest.grant.tryAnswer()) {
      inFlight.remove();
      if (scope.isTraced()) {
        done.driveAfter(1, 1);
        depth.driveAfter(1, inFlight.size());
      }
    }
  }

  private void accept(Arbiter.Grant<? extends DramAccess> grant) {
    DramAccess access = grant.request();
    if (access.bytes() < 1) {
      throw new IllegalArgumentException(path() + " cannot move " + access.bytes() + " bytes");
    }
    long bursts = bursts(access.bytes());
    long lastBurstAt = clock.now() + (bursts - 1) * timing.interval();
    portFreeAt = lastBurstAt + timing.interval();
    // The last cycle of the latency is spent in the response link.
    inFlight.add(new InFlight(grant, lastBurstAt + timing.latency() - 1));
    access.perform();
    (access.isWrite() ? writes : reads).add(bursts);
    if (scope.isTraced()) {
      (access.isWrite() ? write : read).raise();
      packet.drive(access.packet());
      address.drive(access.address());
      depth.drive(inFlight.size());
      scope.event(
          access.isWrite() ? "write" : "read",
          access.packet(),
          bursts * (access.isWrite() ? writeNj : readNj),
          () -> access.bytes() + " bytes at 0x" + Long.toHexString(access.address()));
    }
  }

  @Override
  public String state() {
    return inFlight.size() + " of " + mostInFlight + " accesses in flight";
  }
}
