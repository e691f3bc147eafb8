package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A stand-in component that does given things in given cycles, and sleeps in between. */
public final class Script implements Component {
  private final Clock clock;
  private final NavigableMap<Long, List<Runnable>> steps = new TreeMap<>();

  private Script(Clock clock) {
    this.clock = clock;
  }

  /** Adds an empty script to a scope. */
  public static Script in(Scope scope) {
    return scope.add(new Script(scope.clock()));
  }

  public Script at(long cycle, Runnable step) {
    steps.computeIfAbsent(cycle, c -> new ArrayList<>()).add(step);
    return this;
  }

  @Override
  public void tick() {
    if (!steps.isEmpty() && clock.reached(steps.firstKey())) {
      steps.pollFirstEntry().getValue().forEach(Runnable::run);
      clock.stir();
    }
  }
}
