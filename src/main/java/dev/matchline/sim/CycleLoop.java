package dev.matchline.sim;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * The simulator's innermost loop: it ticks a circuit, cycle after cycle.
 *
 * <p>A circuit never changes once it is built. So a long run calls this loop through a method
 * handle that is bound to it, which the JIT compiler then compiles for this one circuit: where the
 * JVM trusts final fields, as the launcher tells it to, every link, latency and width is a
 * constant.
 */
final class CycleLoop {
  /** How a burst of cycles has ended. */
  enum State {
    RUNNING,
    AT_REST,
    WITHOUT_PROGRESS
  }

  private static final int CYCLES_A_BURST = 16;
  private static final int BURSTS_OF_A_SHORT_RUN = 1 << 18;

  private final Ticker components;
  private final Clock clock;
  private final Tracer tracer;
  private final Watchdog watchdog;
  private final boolean skipsIdleCycles;
  private final long lastCycle;

  CycleLoop(Circuit circuit, List<Component> components, boolean skipsIdleCycles, long lastCycle) {
    this.components = new Ticker(components);
    this.clock = circuit.clock();
    this.tracer = circuit.tracer();
    this.watchdog = circuit.watchdog();
    this.skipsIdleCycles = skipsIdleCycles;
    this.lastCycle = lastCycle;
  }

  /** Runs until nothing can happen up to the last cycle, or until the watchdog barks. */
  State run() {
    State state = State.RUNNING;
    for (int i = 0; i < BURSTS_OF_A_SHORT_RUN && state == State.RUNNING; i++) {
      state = burst();
    }
    return state == State.RUNNING ? runSpecialized() : state;
  }

  private State runSpecialized() {
    try {
      MethodHandle burst =
          MethodHandles.lookup().bind(this, "burst", MethodType.methodType(State.class));
      State state = State.RUNNING;
      while (state == State.RUNNING) {
        state = (State) burst.invokeExact();
      }
      return state;
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("burst exists, and throws nothing that is checked", e);
    }
  }

  private State burst() {
    for (int i = 0; i < CYCLES_A_BURST; i++) {
      components.tick();
      tracer.endCycle();
      if (clock.isStirred() && watchdog.barks()) {
        return State.WITHOUT_PROGRESS;
      }
      long next = clock.next();
      if (next == Clock.NEVER || next > lastCycle) {
        return State.AT_REST;
      }
      clock.advanceTo(skipsIdleCycles ? next : clock.now() + 1);
    }
    return State.RUNNING;
  }
}
