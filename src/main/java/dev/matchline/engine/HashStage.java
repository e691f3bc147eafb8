package dev.matchline.engine;

import dev.matchline.bloom.HashWork;
import dev.matchline.hardware.HashPipeline;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The first stage of most engines: admits a packet and sends it through the hash pipeline. */
public final class HashStage<T extends Lookup> implements Component {
  private final Lookups<T> lookups;
  private final HashPipeline pipeline;
  private final Function<T, HashWork> hasher;
  private final List<Link<T>> outputs = new ArrayList<>();

  /**
   * Makes the stage, which then needs an output.
   *
   * @param hasher puts a new lookup's hashes in it, and returns the work that they take
   */
  public HashStage(Lookups<T> lookups, HashPipeline pipeline, Function<T, HashWork> hasher) {
    this.lookups = lookups;
    this.pipeline = pipeline;
    this.hasher = hasher;
  }

  /** Adds a link that gets every hashed lookup. */
  public Link<T> output(String name) {
    Link<T> output = pipeline.pipeline(name);
    outputs.add(output);
    return output;
  }

  @Override
  public void tick() {
    if (lookups.hasArrived() && hasRoom() && pipeline.isFree()) {
      T lookup = lookups.admit();
      pipeline.start(hasher.apply(lookup), lookup.packet.id());
      for (int i = 0; i < outputs.size(); i++) {
        outputs.get(i).send(lookup);
      }
    }
  }

  private boolean hasRoom() {
    for (int i = 0; i < outputs.size(); i++) {
      if (!outputs.get(i).canSend()) {
        return false;
      }
    }
    return true;
  }
}
