package dev.matchline.sim;

import dev.matchline.spec.Internal;

/**
 * Lets a writer wait until every reader that may have seen the old state has left, as
 * read-copy-update does. Readers never wait. One grace period runs at a time.
 */
public final class GracePeriod {
  private final Clock clock;
  private final long[] readers = new long[2];
  private final long[] lastLeft = {-1, -1};
  private long startedAt = -1;
  private int current;

  @Internal
  public GracePeriod(Clock clock) {
    this.clock = clock;
  }

  /** Admits a reader and returns its epoch, with which it must leave. */
  @Internal
  public int enter() {
    // A reader that enters in the cycle of the start is an old one, whichever ticked first.
    int epoch = clock.now() > startedAt ? current : 1 - current;
    readers[epoch]++;
    return epoch;
  }

  /** Admits a reader that carries on the work of one that is still inside. */
  @Internal
  public void join(int epoch) {
    readers[epoch]++;
  }

  /** Lets a reader out. */
  @Internal
  public void leave(int epoch) {
    readers[epoch]--;
    lastLeft[epoch] = clock.now();
    clock.stir();
  }

  /** Starts to wait for the readers that have entered up to and including this cycle. */
  @Internal
  public void start() {
    current = 1 - current;
    startedAt = clock.now();
    clock.stir();
  }

  /** Returns whether all of those readers had left before this cycle. */
  @Internal
  public boolean isOver() {
    int old = 1 - current;
    return clock.now() > startedAt && readers[old] == 0 && lastLeft[old] < clock.now();
  }
}
