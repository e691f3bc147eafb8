package dev.matchline.hardware;

import dev.matchline.spec.Key;
import dev.matchline.spec.Span;

/** The {@code hash} section of an engine. */
public record HashConfig(
    @Key(doc = "Time from a key to its hashes.", byDefault = "2") Span latency,
    @Key(doc = "Least time between two keys.", byDefault = "1") Span interval) {
  public HashConfig {
    Timing.requirePositive("latency", latency);
    Timing.requirePositive("interval", interval);
  }
}
