package dev.matchline.dram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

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

  /** Hears a controller's commands, each in the cycle that {@link #now} tells. */
  @FunctionalInterface
  public interface Listener<T> {
    /** Hears a command for the sake of a burst. A read or write is the last for its burst. */
    void served(Command command, int bank, int row, T tag);

    /** Hears a command for the sake of refresh. Of an idle spell it may hear only the last. */
    default void maintained(Command command, int bank, int row) {}
  }

  private final Rank rank;
  private final int capacity;
  private final Listener<T> listener;
  private final Banks banks;
  private final List<Burst<T>> queue = new ArrayList<>();
  private final List<BankQueue<T>> bankQueues = new ArrayList<>();
  private final Deque<Burst<T>> spareBursts = new ArrayDeque<>();
  private final long[] issued = new long[Command.values().length];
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
    Burst<T> burst = spareBursts.isEmpty() ? new Burst<>() : spareBursts.pop();
    burst.bank = part.bankOf(address);
    burst.row = part.rowOf(address);
    burst.column = part.columnOf(address);
    burst.isWrite = isWrite;
    burst.tag = tag;
    queue.add(burst);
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
        issued[slotOf(Command.REFRESH)] += skipped;
        pass(skipped * rank.timing().trefi());
        refreshDueAt = now;
      }
      tick();
    }
  }

  /** Returns how many commands of a kind have issued. Automatic precharges are not commands. */
  public long issued(Command kind) {
    return issued[slotOf(kind)];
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
    return !banks.isAnyOpen() && banks.earliest(Command.REFRESH, 0) <= now;
  }

  private void workTowardsRefresh() {
    if (canRefresh()) {
      refreshDueAt += rank.timing().trefi();
      maintain(Command.REFRESH, 0, 0);
      return;
    }
    for (int bank = 0; bank < bankQueues.size(); bank++) {
      if (banks.row(bank) != Banks.CLOSED && banks.earliest(Command.PRECHARGE, bank) <= now) {
        maintain(Command.PRECHARGE, bank, banks.row(bank));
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
    Command kind = bankQueue.nextCommand(burst);
    if (kind == Command.READ || kind == Command.WRITE) {
      rowHits += banks.bursts(burst.bank) > 0 ? 1 : 0;
      bankQueue.remove(burst);
      spareBursts.push(burst);
      waiting--;
    }
    lastServed = burst.bank;
    int row = kind == Command.PRECHARGE ? banks.row(burst.bank) : burst.row;
    issue(kind, burst.bank, row);
    listener.served(kind, burst.bank, row, burst.tag);
  }

  private void maintain(Command command, int bank, int row) {
    issue(command, bank, row);
    listener.maintained(command, bank, row);
  }

  private void issue(Command command, int bank, int row) {
    banks.apply(command, bank, row, now);
    issued[slotOf(command)]++;
  }

  @SuppressWarnings("EnumOrdinal") // The counts never leave this class in this order.
  private static int slotOf(Command command) {
    return command.ordinal();
  }

  private void moveToBankQueue() {
    for (int age = 0; age < queue.size(); age++) {
      Burst<T> burst = queue.get(age);
      if (bankQueues.get(burst.bank).tryAdd(burst)) {
        queue.remove(age);
        return;
      }
    }
  }
}
