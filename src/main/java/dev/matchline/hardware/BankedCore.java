package dev.matchline.hardware;

import dev.matchline.dram.ClockCrossing;
import dev.matchline.dram.Command;
import dev.matchline.dram.Controller;
import dev.matchline.dram.DdrTiming;
import dev.matchline.dram.Rank;
import dev.matchline.energy.Leakage;
import dev.matchline.energy.Price;
import dev.matchline.sim.Clock;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Pool;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Span;
import org.jspecify.annotations.Nullable;

/**
 * A rank of DDR memory on its own clock. Each cycle of the chip runs the memory's cycles that start
 * within it. While there is no work the memory's time stands still, and it catches up when work
 * comes, so refreshes never wake the scheduler.
 */
final class BankedCore implements DramCore {
  /** An access as the run of bursts that its bytes touch. Jobs are recycled. */
  @SuppressWarnings("NullAway.Init") // A job is started before anything reads it.
  private static final class Job {
    Transfer transfer;
    long nextAddress;
    long toAdmit;
    long toServe;

    Job start(Transfer transfer) {
      DramAccess access = transfer.access();
      this.transfer = transfer;
      this.nextAddress = access.address();
      this.toAdmit = Dram.bursts((nextAddress & (Dram.BURST_BYTES - 1)) + access.bytes());
      this.toServe = toAdmit;
      return this;
    }
  }

  private record Charge(String action, Counter counter, double nanojoules) {}

  private final Scope scope;
  private final Clock clock;
  private final Rank rank;
  private final ClockCrossing crossing;
  private final Controller<Job> controller;
  private final Pool<Job> jobs = new Pool<>(Job::new);
  private final Charge read;
  private final Charge write;
  private final Charge activate;
  private final Counter rowHits;
  private @Nullable Job entering;

  BankedCore(Block block, Rank rank, DramConfig config) {
    this.scope = block.scope;
    this.clock = scope.clock();
    this.rank = rank;
    this.crossing = new ClockCrossing(scope.circuit().frequency(), rank.timing().tckPs());
    this.read = charge(block, "read", "Bursts read", rank.read());
    this.write = charge(block, "write", "Bursts written", rank.write());
    this.activate = charge(block, "activate", "Rows opened", rank.activate());
    this.rowHits = block.counter("row_hits", "Bursts that shared an earlier one's activate");
    this.controller = new Controller<>(rank, config.page(), config.queue(), this::served);
  }

  /** Returns the nominal timing: that of a lone read of a closed bank, and of the data bus. */
  static Timing timing(Scope scope, Rank rank) {
    DdrTiming ddr = rank.timing();
    return Timing.of(
        scope,
        new Span.Time((1L + ddr.trcd() + ddr.toEndOfBurst(false)) * ddr.tckPs()),
        new Span.Time((long) DdrTiming.BURST_CYCLES * ddr.tckPs()));
  }

  private static Charge charge(Block block, String action, String description, Price price) {
    Counter counter = block.counter(action + "s", description);
    return new Charge(action, counter, block.charge(action, counter, price));
  }

  @Override
  public boolean canAccept() {
    // The last burst may enter later in this cycle, so a no has to book the next.
    return clock.reached(entering == null ? clock.now() : clock.now() + 1);
  }

  @Override
  public void accept(Transfer transfer) {
    controller.advanceTo(crossing.memoryCycleFrom(clock.now()));
    entering = jobs.acquire().start(transfer);
  }

  @Override
  public void tick() {
    if (!isBusy()) {
      return;
    }
    long end = crossing.memoryCycleFrom(clock.now() + 1);
    while (controller.now() < end) {
      if (entering != null && controller.canAdmit()) {
        admitBurstOf(entering);
      }
      controller.tick();
    }
    if (isBusy()) {
      clock.reached(crossing.chipCycleAround(end));
    }
  }

  private boolean isBusy() {
    return entering != null || controller.isBusy();
  }

  private void admitBurstOf(Job job) {
    controller.admit(job.nextAddress, job.transfer.access().isWrite(), job);
    job.nextAddress += Dram.BURST_BYTES;
    if (--job.toAdmit == 0) {
      entering = null;
    }
  }

  private void served(Command command, int bank, int row, Job job) {
    switch (command) {
      case ACTIVATE -> record(activate, bank, row, job);
      case READ, WRITE -> {
        boolean isWrite = command == Command.WRITE;
        record(isWrite ? write : read, bank, row, job);
        rowHits.add(controller.rowHits() - rowHits.value());
        if (--job.toServe == 0) {
          job.transfer.dueAt =
              crossing.chipCycleFrom(controller.now() + rank.timing().toEndOfBurst(isWrite));
          jobs.release(job);
        }
      }
      case PRECHARGE, REFRESH -> {} // Paid for with the activate, and as leakage.
    }
  }

  private void record(Charge charge, int bank, int row, Job job) {
    charge.counter.increment();
    if (scope.isTraced()) {
      scope.event(
          charge.action,
          job.transfer.access().packet(),
          charge.nanojoules,
          () -> "bank %s, row %s, in memory cycle %s".formatted(bank, row, controller.now()));
    }
  }

  /** Brings the memory to the end of the run, so this is not to be asked while the run goes on. */
  @Override
  public Leakage leakage(long allocatedBytes) {
    controller.advanceTo(crossing.memoryCycleFrom(clock.elapsed()));
    return controller.now() == 0
        ? rank.standby()
        : rank.upkeep(
            controller.now(), controller.activeCycles(), controller.issued(Command.REFRESH));
  }
}
