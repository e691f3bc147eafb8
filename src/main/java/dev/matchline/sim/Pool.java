package dev.matchline.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;

/** Recycles tokens, so that a run in its steady state allocates nothing. */
public final class Pool<T> {
  private final Deque<T> free = new ArrayDeque<>();
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** Returns a token that nobody holds. It may still carry the values of its last use. */
  public T acquire() {
    T token = free.pollLast();
    return token != null ? token : factory.get();
  }

  public void release(T token) {
    free.addLast(token);
  }
}
