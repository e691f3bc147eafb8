package dev.matchline.drive;

import dev.matchline.dram.Command;
import dev.matchline.dram.Controller;
import dev.matchline.dram.PagePolicy;
import dev.matchline.dram.Part;
import dev.matchline.dram.Rank;
import dev.matchline.energy.Price;
import dev.matchline.experiment.Distribution;
import dev.matchline.experiment.Histogram;
import dev.matchline.io.TextInput;

/** Replays a trace on a rank of DDR memory alone: in order, and at most one request a cycle. */
public final class DramDrive {
  private record Admitted(long arrival, long admission) {}

  private final Rank rank;
  private final PagePolicy page;
  private final Controller<Admitted> controller;
  private final Histogram latencies = new Histogram();
  private final Histogram latenciesFromArrival = new Histogram();
  private long reads;
  private long writes;
  private long wrapped;
  private long cycles;

  private DramDrive(Rank rank, PagePolicy page) {
    this.rank = rank;
    this.page = page;
    this.controller = new Controller<>(rank, page, Controller.USUAL_QUEUE, this::served);
  }

  /** Replays a trace, which the result calls by the given name. */
  public static DramReplay run(Part part, PagePolicy page, TextInput input, String name) {
    var drive = new DramDrive(part.rank(), page);
    var trace = new DramTrace(input);
    for (DramTrace.Request request = trace.next(); request != null; request = trace.next()) {
      drive.admit(request);
    }
    drive.drain();
    return drive.result(name);
  }

  private void admit(DramTrace.Request request) {
    controller.advanceTo(request.arrival());
    while (!controller.canAdmit()) {
      controller.tick();
    }
    controller.admit(
        request.address(), request.isWrite(), new Admitted(request.arrival(), controller.now()));
    reads += request.isWrite() ? 0 : 1;
    writes += request.isWrite() ? 1 : 0;
    wrapped += rank.part().wrap(request.address()) == request.address() ? 0 : 1;
  }

  private void drain() {
    while (controller.isBusy()) {
      controller.tick();
    }
    controller.advanceTo(cycles);
  }

  private void served(Command command, int bank, int row, Admitted request) {
    boolean isRead = command == Command.READ;
    if (isRead || command == Command.WRITE) {
      long end = controller.now() + rank.timing().toEndOfBurst(!isRead);
      cycles = Math.max(cycles, end + 1);
      if (isRead) {
        latencies.add(end - request.admission);
        latenciesFromArrival.add(end - request.arrival);
      }
    }
  }

  private DramReplay result(String name) {
    Distribution latency = latencies.summary();
    double activateNj = energy(Command.ACTIVATE, rank.activate());
    double readNj = energy(Command.READ, rank.read());
    double writeNj = energy(Command.WRITE, rank.write());
    double refreshNj = energy(Command.REFRESH, rank.refresh());
    double backgroundNj = rank.backgroundNj(cycles, controller.activeCycles());
    return new DramReplay(
        rank.part().toString(),
        page.toString(),
        name,
        reads,
        writes,
        wrapped,
        cycles,
        latency.mean(),
        latency.p50(),
        latency.p99(),
        latency.max(),
        latenciesFromArrival.summary().mean(),
        controller.issued(Command.ACTIVATE),
        controller.issued(Command.READ),
        controller.issued(Command.WRITE),
        controller.rowHits(),
        controller.issued(Command.PRECHARGE),
        controller.issued(Command.REFRESH),
        controller.activeCycles(),
        activateNj,
        readNj,
        writeNj,
        refreshNj,
        backgroundNj,
        activateNj + readNj + writeNj + refreshNj + backgroundNj);
  }

  private double energy(Command kind, Price price) {
    return (double) controller.issued(kind) * price.nanojoules();
  }
}
