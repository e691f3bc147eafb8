package dev.matchline.hardware;

import dev.matchline.dram.Part;
import dev.matchline.dram.Rank;
import dev.matchline.energy.Leakage;
import dev.matchline.energy.Price;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Scope;

/**
 * A DRAM in which an access holds the port for an interval a burst, and is answered a latency after
 * the last. It is priced as DDR4-2400 with an activate for every burst.
 */
final class FixedCore implements DramCore {
  private static final Rank RANK = Part.DDR4_2400.rank();

  private final Scope scope;
  private final Timing timing;
  private final Counter reads;
  private final Counter writes;
  private final double readNj;
  private final double writeNj;
  private long portFreeAt;

  FixedCore(Block block) {
    this.scope = block.scope;
    this.timing = block.timing;
    this.reads = block.counter("reads", "Bursts read");
    this.writes = block.counter("writes", "Bursts written");
    this.readNj = block.charge("read", reads, withActivate(RANK.read()));
    this.writeNj = block.charge("write", writes, withActivate(RANK.write()));
  }

  private static Price withActivate(Price burst) {
    return new Price(RANK.activate().nanojoules() + burst.nanojoules(), burst.model());
  }

  @Override
  public boolean canAccept() {
    return scope.clock().reached(portFreeAt);
  }

  @Override
  public void accept(Transfer transfer) {
    DramAccess access = transfer.access();
    long bursts = Dram.bursts(access.bytes());
    long lastBurstAt = scope.clock().now() + (bursts - 1) * timing.interval();
    portFreeAt = lastBurstAt + timing.interval();
    transfer.dueAt = lastBurstAt + timing.latency();
    (access.isWrite() ? writes : reads).add(bursts);
    if (scope.isTraced()) {
      scope.event(
          access.isWrite() ? "write" : "read",
          access.packet(),
          bursts * (access.isWrite() ? writeNj : readNj),
          () -> access.bytes() + " bytes at 0x" + Long.toHexString(access.address()));
    }
  }

  /** Charges only for the share of the rank that the engine occupies. */
  @Override
  public Leakage leakage(long allocatedBytes) {
    Leakage whole = RANK.standby();
    return new Leakage(
        whole.milliwatts() * (double) allocatedBytes / (double) RANK.part().rankBytes(),
        whole.model());
  }
}
