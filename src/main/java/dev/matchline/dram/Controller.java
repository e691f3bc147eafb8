package dev.matchline.dram;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Turns reads and writes into the commands of one rank, one command a cycle, and refreshes it.
 *
 * <p>A burst waits in a common queue until its bank's queue has room. Banks take turns at the
 * command bus. A refresh that is due stops everything else.
 *
 * @param <T> what the sender knows a burst by
 */
public final class Controller<T> {
  /** The bursts that the common queue holds, unless a config says otherwise. */
  public static final int USUAL_QUEUE = 32;

  /** Hears a controller's commands. */
  @FunctionalInterface
  public interface Listener<T> {
    /** Hears a command for the sake of a burst. A read or write is the last for its burst. */
    void served(Command command, T tag);

    /** Hears a command for the sake of refresh. Of an idle spell it may hear only the last. */
    default void maintained(Command command) {}
  }

  private final Rank rank;
  private final int capacity;
  private final Listener<T> listener;
  private final Banks banks;
  private final List<Burst<T>> queue = new ArrayList<>();
  private final List<BankQueue<T>> bankQueues = new ArrayList<>();
  private final Map<Command.Kind, Long> issued = new EnumMap<>(Command.Kind.class);
  private long now;
  private long refreshDueAt;
  private long admitsAt;
  private int waiting;
  private int lastServed;
  private long rowHits;
  private long activeCycles;

  public Controller(Rank rank, PagePolicy page, int capacity, Listener<T> listener) {
    this.rank = rank;
    this.capacity = capacity;
    this.listener = listener;
    this.banks = new Banks(rank, page);
    this.refreshDueAt = rank.timing().trefi();
    for (int bank = 0; bank < rank.part().banks; bank++) {
      bankQueues.add(new BankQueue<>(banks, bank));
    }
  }

  /** Returns the first cycle that has not run yet. */
  public long now() {
    return now;
  }

  /** Returns whether a burst still waits for its read or write command. */
  public boolean isBusy() {
    return waiting > 0;
  }

  /** Returns whether there is room for a burst, and none has come in this cycle. */
  public boolean canAdmit() {
    return queue.size() < capacity && admitsAt <= now;
  }

  /** Takes the burst that holds an address, in this cycle. */
  public void admit(long address, boolean isWrite, T tag) {
    if (!canAdmit()) {
      throw new IllegalStateException("the controller takes no burst in cycle " + now);
    }
    Part part = rank.part();
    queue.add(
        new Burst<>(
            part.bankOf(address), part.rowOf(address), part.columnOf(address), isWrite, tag));
    waiting++;
    admitsAt = now + 1;
  }

  /** Runs one cycle. */
  public void tick() {
    if (now >= refreshDueAt) {
      workTowardsRefresh();
    } else if (waiting > queue.size()) {
      serveNextBank();
    }
    moveToBankQueue();
    pass(1);
  }

  /** Runs the cycles before this one. An idle spell costs the same however long it is. */
  public void advanceTo(long cycle) {
    while (now < cycle) {
      if (!isBusy() && now < refreshDueAt) {
        pass(Math.min(cycle, refreshDueAt) - now);
        continue;
      }
      if (!isBusy() && now == refreshDueAt && canRefresh()) {
        // This refresh is on time, so all that follow are, and only the last leaves a mark.
        long skipped = (cycle - 1 - now) / rank.timing().trefi();
        issued.merge(Command.Kind.REFRESH, skipped, Long::sum);
        pass(skipped * rank.timing().trefi());
        refreshDueAt = now;
      }
      tick();
    }
  }

  /** Returns how many commands of a kind have issued. Automatic precharges are not commands. */
  public long issued(Command.Kind kind) {
    return issued.getOrDefault(kind, 0L);
  }

  /** Returns how many bursts used a row that an earlier one had used since it was opened. */
  public long rowHits() {
    return rowHits;
  }

  /** Returns the number of cycles in which any row was open. */
  public long activeCycles() {
    return activeCycles;
  }

  private void pass(long cycles) {
    activeCycles += banks.isAnyOpen() ? cycles : 0;
    now += cycles;
  }

  private boolean canRefresh() {
    return !banks.isAnyOpen() && banks.earliest(Command.Kind.REFRESH, 0) <= now;
  }

  private void workTowardsRefresh() {
    if (canRefresh()) {
      refreshDueAt += rank.timing().trefi();
      listener.maintained(issue(Command.Kind.REFRESH, 0, 0));
      return;
    }
    for (int bank = 0; bank < bankQueues.size(); bank++) {
      if (banks.row(bank) != Banks.CLOSED && banks.earliest(Command.Kind.PRECHARGE, bank) <= now) {
        listener.maintained(issue(Command.Kind.PRECHARGE, bank, banks.row(bank)));
        return;
      }
    }
  }

  private void serveNextBank() {
    int bank = lastServed;
    for (int polled = 0; polled < bankQueues.size(); polled++) {
      bank = bank + 1 == bankQueues.size() ? 0 : bank + 1;
      BankQueue<T> bankQueue = bankQueues.get(bank);
      Burst<T> burst = bankQueue.ready(now);
      if (burst != null) {
        serve(bankQueue, burst);
        return;
      }
    }
  }

  private void serve(BankQueue<T> bankQueue, Burst<T> burst) {
    Command.Kind kind = bankQueue.nextCommand(burst);
    if (kind == Command.Kind.READ || kind == Command.Kind.WRITE) {
      rowHits += banks.bursts(burst.bank()) > 0 ? 1 : 0;
      bankQueue.remove(burst);
      waiting--;
    }
    lastServed = burst.bank();
    int row = kind == Command.Kind.PRECHARGE ? banks.row(burst.bank()) : burst.row();
    listener.served(issue(kind, burst.bank(), row), burst.tag());
  }

  private Command issue(Command.Kind kind, int bank, int row) {
    var command = new Command(now, kind, bank, row);
    banks.apply(command);
    issued.merge(kind, 1L, Long::sum);
    return command;
  }

  private void moveToBankQueue() {
    for (int age = 0; age < queue.size(); age++) {
      Burst<T> burst = queue.get(age);
      if (bankQueues.get(burst.bank()).tryAdd(burst)) {
        queue.remove(age);
        return;
      }
    }
  }
}
