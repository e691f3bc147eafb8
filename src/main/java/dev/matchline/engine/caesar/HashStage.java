package dev.matchline.engine.caesar;

import dev.matchline.engine.EngineContext;
import dev.matchline.hardware.HashPipeline;
import dev.matchline.net.DestinationMemo;
import dev.matchline.net.Packet;
import dev.matchline.sim.Clock;
import dev.matchline.sim.Component;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Link;
import dev.matchline.sim.Pool;

/** Admits packets, hashes their addresses, and starts both paths at once. */
final class HashStage implements Component {
  private final Link<Packet> ingress;
  private final Clock clock;
  private final HashPipeline pipeline;
  private final DestinationMemo<AddressHasher.Hashed> keys;
  private final Pool<Lookup> lookups;
  private final GracePeriod readers;
  private final Link<Lookup> toPrimary;
  private final Link<Lookup> toBackup;

  HashStage(
      EngineContext context,
      HashPipeline pipeline,
      AddressHasher hasher,
      Pool<Lookup> lookups,
      GracePeriod readers) {
    this.ingress = context.ingress();
    this.clock = context.scope().clock();
    this.pipeline = pipeline;
    this.keys = new DestinationMemo<>(context.routes().size(), hasher::hash);
    this.lookups = lookups;
    this.readers = readers;
    this.toPrimary = pipeline.pipeline("to_primary");
    this.toBackup = pipeline.pipeline("to_backup");
  }

  Link<Lookup> toPrimary() {
    return toPrimary;
  }

  Link<Lookup> toBackup() {
    return toBackup;
  }

  @Override
  public void tick() {
    if (ingress.hasArrived() && toPrimary.canSend() && toBackup.canSend() && pipeline.isFree()) {
      Packet packet = ingress.take();
      packet.enter(clock.now());
      Lookup lookup = lookups.acquire();
      lookup.packet = packet;
      lookup.key = keys.get(packet.destination());
      lookup.epoch = readers.enter();
      pipeline.start(lookup.key.work(), packet.id());
      toPrimary.send(lookup);
      toBackup.send(lookup);
    }
  }
}
