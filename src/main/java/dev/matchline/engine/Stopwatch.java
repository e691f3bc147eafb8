package dev.matchline.engine;

import dev.matchline.sim.Clock;

/** Measures how many cycles parts of a script take. */
public final class Stopwatch {
  private final Clock clock;
  private long startedAt;
  private long laps;
  private long cycles;

  public Stopwatch(Clock clock) {
    this.clock = clock;
  }

  /** Times the steps that {@code part} adds to the script. */
  public void time(Script script, Runnable part) {
    script.then(() -> startedAt = clock.now());
    part.run();
    script.then(
        () -> {
          cycles += clock.now() - startedAt;
          laps++;
        });
  }

  public long laps() {
    return laps;
  }

  /** Returns the mean cycles of a lap, or 0 if there was none. */
  public double meanCycles() {
    return laps == 0 ? 0 : (double) cycles / (double) laps;
  }
}
