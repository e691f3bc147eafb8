package dev.matchline.trace;

import dev.matchline.sim.Circuit;
import dev.matchline.sim.CycleWindow;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import dev.matchline.sim.TraceEvent;
import dev.matchline.sim.TraceListener;
import dev.matchline.spec.Frequency;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;

/**
 * Passes a trace on with its power added: a real signal, and an event in each cycle that took
 * energy. Those events carry the leakage, so that the energies of a whole trace add up to the
 * total.
 */
final class PowerMeter implements TraceListener {
  private final List<TraceListener> listeners;
  private final Frequency clock;
  private final CycleWindow window;
  private final Scope scope;
  private final Signal power;
  private final DoubleSupplier leakageMw;
  private double restingMw;
  private long open = -1;
  private double openNj;
  private long leakedUntil;
  private double leakedNj;

  /** Makes a meter for a circuit whose mean leakage, up to the current cycle, can be asked for. */
  PowerMeter(
      List<TraceListener> listeners,
      Circuit circuit,
      CycleWindow window,
      DoubleSupplier leakageMw) {
    this.listeners = listeners;
    this.clock = circuit.frequency();
    this.window = window;
    this.scope = circuit.scope("power");
    this.power = scope.real("total_mw");
    this.leakageMw = leakageMw;
    this.leakedUntil = window.first();
  }

  @Override
  public void begin(List<Signal> signals) {
    restingMw = leakageMw.getAsDouble();
    listeners.forEach(listener -> listener.begin(signals));
    show(0, restingMw);
  }

  @Override
  public void drive(long cycle, Signal signal, long[] words) {
    closeBefore(cycle);
    listeners.forEach(listener -> listener.drive(cycle, signal, words));
  }

  @Override
  public void event(TraceEvent event) {
    closeBefore(event.cycle());
    if (event.energyNj() > 0) {
      open = event.cycle();
      openNj += event.energyNj();
    }
    listeners.forEach(listener -> listener.event(event));
  }

  @Override
  public void end(long cycles) {
    closeBefore(Long.MAX_VALUE);
    long end = Math.min(cycles - 1, window.last()) + 1;
    // DRAM's share depends on the run, so the last event makes up for the estimate at its start.
    double restNj = nanojoules(leakageMw.getAsDouble(), end - window.first()) - leakedNj;
    if (end > window.first() && Math.abs(restNj) > 1e-9 * leakedNj) {
      report(end - 1, "the rest of the run", restNj);
    }
    listeners.forEach(listener -> listener.end(cycles));
  }

  private void closeBefore(long cycle) {
    if (open < 0 || open >= cycle) {
      return;
    }
    double milliwatts = restingMw + openNj / nanojoules(1, 1);
    double leakNj = nanojoules(restingMw, open + 1 - leakedUntil);
    show(open, milliwatts);
    report(open, String.format(Locale.ROOT, "%.6g mW", milliwatts), leakNj);
    if (open < window.last()) {
      show(open + 1, restingMw);
    }
    leakedNj += leakNj;
    leakedUntil = open + 1;
    open = -1;
    openNj = 0;
  }

  private double nanojoules(double milliwatts, long cycles) {
    return milliwatts * clock.seconds(cycles) * 1e6;
  }

  private void show(long cycle, double milliwatts) {
    long[] words = {Double.doubleToLongBits(milliwatts)};
    listeners.forEach(listener -> listener.drive(cycle, power, words));
  }

  private void report(long cycle, String detail, double leakNj) {
    var event = new TraceEvent(cycle, scope.path(), "leakage", Scope.NO_PACKET, detail, leakNj);
    listeners.forEach(listener -> listener.event(event));
  }
}
