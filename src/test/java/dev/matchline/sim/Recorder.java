package dev.matchline.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A listener that keeps what it hears as lines of text. */
final class Recorder implements TraceListener {
  final List<String> lines = new ArrayList<>();

  static Recorder of(Circuit circuit, CycleWindow window) {
    var recorder = new Recorder();
    circuit.tracer().listen(List.of(recorder), window);
    return recorder;
  }

  @Override
  public void drive(long cycle, Signal signal, long[] words) {
    lines.add(cycle + " " + signal.path() + " " + Arrays.toString(words));
  }

  @Override
  public void event(TraceEvent event) {
    lines.add(event.cycle() + " " + event.block() + " " + event.event() + " " + event.packet());
  }

  @Override
  public void end(long cycles) {
    lines.add(cycles + " end");
  }
}
