package dev.matchline.hardware;

import dev.matchline.spec.Key;
import dev.matchline.spec.Span;

/** The {@code dram} section of an engine. */
public record DramConfig(
    @Key(doc = "The timing model.", byDefault = "fixed") Model model,
    @Key(doc = "Time from accepting an access to its answer.", byDefault = "20 ns") Span latency,
    @Key(doc = "Least time between two 64-byte bursts.", byDefault = "1") Span interval,
    @Key(doc = "The most accesses under way at once.", byDefault = "8", min = 1, max = 65_536)
        int inFlight) {
  /** How the time of an access is found. */
  public enum Model {
    /** Every access takes the same time. */
    FIXED
  }

  public DramConfig {
    Timing.requirePositive("latency", latency);
    Timing.requirePositive("interval", interval);
  }
}
