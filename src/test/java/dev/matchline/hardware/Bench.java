package dev.matchline.hardware;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.energy.Technology;
import dev.matchline.sim.Circuit;
import dev.matchline.sim.Counter;
import dev.matchline.sim.CycleWindow;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scheduler;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Script;
import dev.matchline.sim.Signal;
import dev.matchline.sim.TraceEvent;
import dev.matchline.sim.TraceListener;
import dev.matchline.spec.Frequency;
import dev.matchline.spec.ProcessNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;

/** A circuit around one block, with a script to drive it and a record of what it shows. */
final class Bench implements TraceListener {
  final Circuit circuit = new Circuit(Frequency.parse("250 MHz"));
  final Chip chip = new Chip(new Technology(new ProcessNode(65)));
  final Scope scope = circuit.scope("block");
  final List<TraceEvent> events = new ArrayList<>();
  private final Script script = Script.in(circuit.scope("script"));
  private final Map<String, Map<Long, Long>> driven = new HashMap<>();

  Bench at(long cycle, Runnable step) {
    script.at(cycle, step);
    return this;
  }

  /** Tries an operation in every cycle from the given one on, and returns when it succeeded. */
  List<Long> repeat(int times, long from, BooleanSupplier operation) {
    var cycles = new ArrayList<Long>();
    scope.add(
        () -> {
          if (cycles.size() < times && scope.clock().reached(from) && operation.getAsBoolean()) {
            cycles.add(scope.clock().now());
          }
        });
    return cycles;
  }

  /** Takes each token from a link as it arrives, and returns the cycles in which they did. */
  List<Long> drain(Link<?> link) {
    return drain(link, 0);
  }

  List<Long> drain(Link<?> link, long from) {
    return repeat(Integer.MAX_VALUE, from, () -> link.hasArrived() && link.take() != null);
  }

  void run() {
    Scheduler.DEFAULT.run(circuit, () -> true);
  }

  void runTraced() {
    circuit.tracer().listen(List.of(this), CycleWindow.ALL);
    run();
  }

  /**
   * Returns the low 64 bits of one of the block's signals, by the cycles in which it was driven.
   */
  Map<Long, Long> signal(String name) {
    assertThat(driven).containsKey("block." + name);
    return driven.get("block." + name);
  }

  static Map<String, Long> counts(Block block) {
    return block.counters().stream().collect(toMap(Counter::name, Counter::value));
  }

  /** Asserts that the events of a traced run add up to the block's counts times their prices. */
  void assertEventsAccountForTheEnergyOf(Block block) {
    double ledger =
        block.actions().stream()
            .mapToDouble(action -> (double) action.counter().value() * action.price().nanojoules())
            .sum();
    assertThat(events.stream().mapToDouble(TraceEvent::energyNj).sum())
        .isPositive()
        .isCloseTo(ledger, withinPercentage(1e-9));
  }

  @Override
  public void begin(List<Signal> signals) {
    signals.forEach(signal -> driven.put(signal.path(), new TreeMap<>()));
  }

  @Override
  public void drive(long cycle, Signal signal, long[] words) {
    driven.get(signal.path()).put(cycle, words[0]);
  }

  @Override
  public void event(TraceEvent event) {
    events.add(event);
  }
}
