package dev.matchline.trace;

import dev.matchline.io.OutputFile;
import dev.matchline.sim.Circuit;
import dev.matchline.sim.CycleWindow;
import dev.matchline.sim.TraceListener;
import dev.matchline.spec.InputException;
import dev.matchline.spec.Internal;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;

/**
 * The trace files of one run. Open them once the circuit is built, run it, and commit them; files
 * that are closed without a commit leave nothing behind.
 */
public final class TraceFiles implements AutoCloseable {
  private final TraceRequest request;
  private final Circuit circuit;
  private final SignalFilter filter;
  private final List<OutputFile> files = new ArrayList<>();

  private TraceFiles(TraceRequest request, Circuit circuit) {
    this.request = request;
    this.circuit = circuit;
    this.filter = SignalFilter.of(request.globs());
  }

  /**
   * Opens the files that are asked for, and has them listen to a circuit.
   *
   * @throws InputException if one cannot be written, or both are the same
   */
  public static TraceFiles open(TraceRequest request, Circuit circuit) {
    return open(request, circuit, UnaryOperator.identity());
  }

  /** Opens the same, with the circuit's power in them, given its mean leakage so far. */
  @Internal
  public static TraceFiles withPower(
      TraceRequest request, Circuit circuit, DoubleSupplier leakageMw) {
    return open(
        request,
        circuit,
        writers -> List.of(new PowerMeter(writers, circuit, request.window(), leakageMw)));
  }

  private static TraceFiles open(
      TraceRequest request, Circuit circuit, UnaryOperator<List<TraceListener>> wrap) {
    var traces = new TraceFiles(request, circuit);
    try {
      traces.subscribe(wrap);
      return traces;
    } catch (RuntimeException e) {
      traces.close();
      throw e;
    }
  }

  /** Puts the files in place, after the run. */
  public void commit() {
    files.forEach(OutputFile::commit);
  }

  /** Returns, after the run, why the files hold less than the user may expect. */
  public List<String> warnings() {
    if (files.isEmpty()) {
      CycleWindow window = request.window();
      return window.first() == 0 && window.last() == Long.MAX_VALUE && request.globs().isEmpty()
          ? List.of()
          : List.of("--cycles and --signals have no effect without --vcd or --trace");
    }
    long first = request.window().first();
    long cycles = circuit.clock().elapsed();
    if (first > 0 && first >= cycles) {
      return List.of(
          "--cycles starts at " + first + ", but the run ended after " + cycles + " cycles");
    }
    return filter.warnings();
  }

  @Override
  public void close() {
    files.forEach(OutputFile::close);
  }

  private void subscribe(UnaryOperator<List<TraceListener>> wrap) {
    var listeners = new ArrayList<TraceListener>();
    Path vcd = request.vcd();
    if (vcd != null) {
      listeners.add(new VcdWriter(create(vcd), circuit.frequency(), request.window(), filter));
    }
    Path trace = request.trace();
    if (trace != null) {
      listeners.add(
          KanataWriter.isAskedFor(trace)
              ? new KanataWriter(create(trace), request.window(), filter)
              : new EventWriter(create(trace), EventFormat.of(trace), filter));
    }
    if (!listeners.isEmpty()) {
      circuit.tracer().listen(wrap.apply(listeners), request.window());
    }
  }

  private Writer create(Path path) {
    OutputFile file = OutputFile.create(path);
    boolean taken = files.stream().anyMatch(file::collidesWith);
    files.add(file);
    if (taken) {
      throw new InputException(path + ": --vcd and --trace need a file each");
    }
    return file.writer();
  }
}
