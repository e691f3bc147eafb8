package dev.matchline.hardware;

import dev.matchline.dram.Controller;
import dev.matchline.dram.PagePolicy;
import dev.matchline.dram.Part;
import dev.matchline.dram.Rank;
import dev.matchline.dram.TimingConfig;
import dev.matchline.spec.Internal;
import dev.matchline.spec.Key;
import dev.matchline.spec.KeyException;
import dev.matchline.spec.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code dram} section of an engine. */
public record DramConfig(
    @Key(doc = "The [timing model](dram.md).", byDefault = "fixed") Model model,
    @Key(doc = "Under `fixed`, time from accepting an access to its answer.", byDefault = "20 ns")
        Span latency,
    @Key(doc = "Under `fixed`, least time between two 64-byte bursts.", byDefault = "1")
        Span interval,
    @Key(doc = "The most accesses under way at once.", byDefault = "8", min = 1, max = 65_536)
        int inFlight,
    @Key(doc = "Under DDR, what becomes of a row after a burst.", byDefault = "open")
        PagePolicy page,
    @Key(
            doc = "Under DDR, the bursts that can wait for room at their bank.",
            byDefault = "" + Controller.USUAL_QUEUE,
            min = 1,
            max = 1024)
        int queue,
    @Key(doc = "Under DDR, overrides of the part's timing, as times or in its own cycles.")
        TimingConfig timing) {
  /** How the time of an access is found. */
  public enum Model {
    /** Every access takes the same time. */
    FIXED(null),
    DDR4_2400(Part.DDR4_2400),
    DDR3_1600(Part.DDR3_1600);

    private final @Nullable Part part;

    Model(@Nullable Part part) {
      this.part = part;
    }
  }

  public DramConfig {
    Timing.requirePositive("latency", latency);
    Timing.requirePositive("interval", interval);
    if (model.part != null) {
      timing.applyTo(model.part); // Refuses a bad timing while its line in the file is known.
    } else if (!timing.equals(TimingConfig.RATED)) {
      throw new KeyException("timing", "needs the model ddr4-2400 or ddr3-1600, found fixed");
    }
  }

  /** Returns the config of a DRAM in which every access takes the same time. */
  @Internal
  public static DramConfig fixed(Span latency, Span interval, int inFlight) {
    return new DramConfig(
        Model.FIXED,
        latency,
        interval,
        inFlight,
        PagePolicy.OPEN,
        Controller.USUAL_QUEUE,
        TimingConfig.RATED);
  }

  /** Returns the rank of a banked model. */
  Optional<Rank> rank() {
    return Optional.ofNullable(model.part).map(timing::applyTo);
  }
}
