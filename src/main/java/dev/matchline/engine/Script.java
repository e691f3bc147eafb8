package dev.matchline.engine;

import dev.matchline.hardware.DramAccess;
import dev.matchline.sim.Channel;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Watchdog;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * What the control plane has to do for an update, as steps that run one after another. The software
 * itself takes no time; its reads, writes and waits do.
 */
public final class Script {
  private record Access(long address, int bytes, boolean isWrite, Runnable effect)
      implements DramAccess {
    @Override
    public long packet() {
      return Scope.NO_PACKET;
    }

    @Override
    public void perform() {
      effect.run();
    }
  }

  private final Channel<DramAccess> dram;
  private final Watchdog watchdog;
  private final Deque<Step> steps = new ArrayDeque<>();

  Script(Channel<DramAccess> dram, Watchdog watchdog) {
    this.dram = dram;
    this.watchdog = watchdog;
  }

  /** Reads DRAM. The control plane is the only writer, so it already knows what it will find. */
  public void readDram(long address, int bytes) {
    send(dram, new Access(address, bytes, false, () -> {}));
  }

  /** Writes DRAM that only the control plane reads. */
  public void writeDram(long address, int bytes) {
    writeDram(address, bytes, () -> {});
  }

  /** Writes DRAM that the datapath reads, which sees the effect from the cycle of the write on. */
  public void writeDram(long address, int bytes, Runnable effect) {
    send(dram, new Access(address, bytes, true, effect));
  }

  /** Sends a request and waits for its answer. */
  public <T> void send(Channel<T> channel, T request) {
    steps.add(new Exchange<>(channel, List.of(request).iterator(), watchdog));
  }

  /** Waits until every packet that is in the engine by then has finished reading. */
  public void await(GracePeriod readers) {
    steps.add(
        () -> {
          readers.start();
          return true;
        });
    steps.add(readers::isOver);
  }

  /** Runs steps until one has to wait, and returns whether none is left. */
  boolean advance() {
    while (!steps.isEmpty() && steps.element().advance()) {
      steps.remove();
    }
    return steps.isEmpty();
  }

  int stepsLeft() {
    return steps.size();
  }
}
