package dev.matchline.engine;

import dev.matchline.net.Packet;
import dev.matchline.sim.Clock;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Link;
import dev.matchline.sim.Pool;
import java.util.function.Supplier;

/** Admits packets to an engine and retires them, so that its control plane can wait them out. */
public final class Lookups<T extends Lookup> {
  private final Link<Packet> ingress;
  private final Clock clock;
  private final Pool<T> pool;
  private final GracePeriod readers;

  public Lookups(EngineContext context, Supplier<T> factory) {
    this.ingress = context.ingress();
    this.clock = context.scope().clock();
    this.pool = new Pool<>(factory);
    this.readers = new GracePeriod(clock);
  }

  /** Returns whether a packet waits in the ingress queue. */
  public boolean hasArrived() {
    return ingress.hasArrived();
  }

  /** Takes that packet in. Its latency counts from this cycle. */
  public T admit() {
    T lookup = pool.acquire();
    lookup.packet = ingress.take();
    lookup.packet.enter(clock.now());
    lookup.epoch = readers.enter();
    return lookup;
  }

  /** Ends a lookup that has done its last read. */
  public void retire(T lookup) {
    readers.leave(lookup.epoch);
    pool.release(lookup);
  }

  public GracePeriod readers() {
    return readers;
  }
}
