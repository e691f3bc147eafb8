package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;

/** The simulator's innermost loop: it ticks a circuit, cycle after cycle. */
final class CycleLoop {
  /** How the cycles so far have ended. */
  enum State {
    RUNNING,
    AT_REST,
    WITHOUT_PROGRESS
  }

  private static final int CYCLES_A_BURST = 16;

  /** A run that is longer than this makes up for the time that it takes to compile it anew. */
  private static final int BURSTS_OF_A_SHORT_RUN = 1 << 18;

  private final Clock clock;
  private final Tracer tracer;
  private final Watchdog watchdog;
  private final boolean skipsIdleCycles;
  private final long lastCycle;
  private State state = State.RUNNING;

  CycleLoop(Circuit circuit, boolean skipsIdleCycles, long lastCycle) {
    this.clock = circuit.clock();
    this.tracer = circuit.tracer();
    this.watchdog = circuit.watchdog();
    this.skipsIdleCycles = skipsIdleCycles;
    this.lastCycle = lastCycle;
  }

  /** Runs until nothing can happen up to the last cycle, or until the watchdog barks. */
  State run(List<Component> components) {
    var plain = new Ticker(components);
    for (int i = 0; i < BURSTS_OF_A_SHORT_RUN && state == State.RUNNING; i++) {
      burst(plain);
    }
    if (state == State.RUNNING) {
      runSpecialized(components);
    }
    return state;
  }

  /** A whole engine is more than the JIT compiler takes at once, so it gets two halves. */
  private void runSpecialized(List<Component> components) {
    int half = components.size() / 2;
    var halves = new ArrayList<>(components.subList(0, half));
    halves.add(new Specialized(new Ticker(components.subList(half, components.size()))));
    var all = new Ticker(halves);
    var bursts = new Specialized(() -> burst(all));
    while (state == State.RUNNING) {
      bursts.tick();
    }
  }

  private void burst(Ticker components) {
    for (int i = 0; i < CYCLES_A_BURST; i++) {
      components.tick();
      tracer.endCycle();
      if (clock.isStirred() && watchdog.barks()) {
        state = State.WITHOUT_PROGRESS;
        return;
      }
      long next = clock.next();
      if (next == Clock.NEVER || next > lastCycle) {
        state = State.AT_REST;
        return;
      }
      clock.advanceTo(skipsIdleCycles ? next : clock.now() + 1);
    }
  }
}
