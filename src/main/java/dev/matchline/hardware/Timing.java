package dev.matchline.hardware;

import dev.matchline.sim.Scope;
import dev.matchline.spec.Frequency;
import dev.matchline.spec.Internal;
import dev.matchline.spec.KeyException;
import dev.matchline.spec.Latency;
import dev.matchline.spec.Span;

/**
 * How fast a block is.
 *
 * @param latency cycles from an operation to its result
 * @param interval least number of cycles between two operations on a port
 */
public record Timing(int latency, int interval) {
  /** Stands for a latency that the {@link Chip} derives from the access time. */
  public static final int AUTO = -1;

  private static final int LONGEST = 1_000_000;

  /** Returns the timing of a block under the clock of its scope. */
  public static Timing of(Scope scope, Span latency, Span interval) {
    return new Timing(cycles(scope, latency), cycles(scope, interval));
  }

  /** Returns the timing of a memory, whose latency may be {@link #AUTO}. */
  public static Timing of(Scope scope, Latency latency, Span interval) {
    return new Timing(cycles(scope, latency), cycles(scope, interval));
  }

  /** Rejects a stated latency of no time at all. */
  @Internal
  public static void requirePositive(String key, Latency latency) {
    if (latency.stated() != null) {
      requirePositive(key, latency.stated());
    }
  }

  /** Rejects a config's span of no time at all: every block ends in a register. */
  @Internal
  public static void requirePositive(String key, Span span) {
    if (span.cycles(new Frequency(1)) == 0) {
      throw new KeyException(key, "expected at least 1 cycle, found " + span);
    }
  }

  static int cycles(Scope scope, Latency latency) {
    return latency.stated() == null ? AUTO : cycles(scope, latency.stated());
  }

  static int cycles(Scope scope, Span span) {
    long cycles = span.cycles(scope.circuit().frequency());
    if (cycles > LONGEST) {
      throw new KeyException(
          "engine",
          "%s would take %s cycles (%s), and a block may take at most %s"
              .formatted(scope.path(), cycles, span, LONGEST));
    }
    return (int) cycles;
  }
}
