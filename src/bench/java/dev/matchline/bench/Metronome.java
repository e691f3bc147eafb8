package dev.matchline.bench;

import dev.matchline.energy.Technology;
import dev.matchline.hardware.Chip;
import dev.matchline.sim.Circuit;
import dev.matchline.sim.Scheduler;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Frequency;
import dev.matchline.spec.ProcessNode;
import java.util.function.IntUnaryOperator;

/** A circuit whose one component does something to a block in each cycle. */
final class Metronome {
  private final Circuit circuit = new Circuit(Frequency.parse("250 MHz"));
  private final Chip chip = new Chip(new Technology(new ProcessNode(65)));
  private final Scope scope = circuit.scope("block");
  private IntUnaryOperator action;
  private int turn;
  private int turns;
  private long sum;

  Metronome() {
    scope.add(this::tick);
  }

  Chip chip() {
    return chip;
  }

  Scope scope() {
    return scope;
  }

  /** Runs so many more cycles, and returns the sum of what the action gives in each. */
  long sum(int cycles, IntUnaryOperator newAction) {
    action = newAction;
    turns = cycles;
    turn = 0;
    Scheduler.DEFAULT.run(circuit, () -> true);
    return sum;
  }

  private void tick() {
    if (turn < turns) {
      sum += action.applyAsInt(turn++);
      circuit.watchdog().feed();
      circuit.clock().stir();
    }
  }
}
