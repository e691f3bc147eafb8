package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Ticks a circuit's components until it has drained.
 *
 * <p>No setting changes a result; they exist so that tests can show it.
 *
 * @param skipsIdleCycles whether to jump to the next cycle in which something can happen
 * @param tickOrder rearranges the components before the run
 */
public record Scheduler(boolean skipsIdleCycles, Consumer<List<Component>> tickOrder) {
  /** Skips idle cycles and ticks components in order of declaration. */
  public static final Scheduler DEFAULT = new Scheduler(true, components -> {});

  /**
   * Runs until nothing can happen any more, and returns the number of cycles that took.
   *
   * @param finished says whether the work is done
   * @throws StuckException if it is not, or if the circuit stays busy without progress
   */
  public long run(Circuit circuit, BooleanSupplier finished) {
    runThrough(circuit, Long.MAX_VALUE);
    if (!finished.getAsBoolean() || !circuit.links.stream().allMatch(Link::isEmpty)) {
      throw new StuckException("work is left, but nothing can move", circuit);
    }
    return circuit.clock().elapsed();
  }

  /** Runs until nothing can happen any more, or to the end of a cycle. */
  public void runThrough(Circuit circuit, long lastCycle) {
    circuit.tracer().begin();
    boolean cameToRest = tickUntilRest(circuit, lastCycle);
    circuit.tracer().end();
    if (!cameToRest) {
      throw new StuckException("no progress in " + Watchdog.PATIENCE + " busy cycles", circuit);
    }
  }

  /** Returns true when nothing can happen up to a cycle, and false if the watchdog barks first. */
  private boolean tickUntilRest(Circuit circuit, long lastCycle) {
    Component[] components = arrange(circuit);
    Clock clock = circuit.clock();
    Tracer tracer = circuit.tracer();
    while (true) {
      for (Component component : components) {
        component.tick();
      }
      tracer.endCycle();
      if (clock.isStirred() && circuit.watchdog().barks()) {
        return false;
      }
      long next = clock.next();
      if (next == Clock.NEVER || next > lastCycle) {
        return true;
      }
      clock.advanceTo(skipsIdleCycles ? next : clock.now() + 1);
    }
  }

  private Component[] arrange(Circuit circuit) {
    var components = new ArrayList<Component>();
    circuit.components.forEach(placed -> components.add(placed.component()));
    tickOrder.accept(components);
    return components.toArray(Component[]::new);
  }
}
