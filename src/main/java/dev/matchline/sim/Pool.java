package dev.matchline.sim;

import java.util.Arrays;
import java.util.function.Supplier;

/** Recycles tokens, so that a run in its steady state allocates nothing. */
public final class Pool<T> {
  private final Supplier<T> factory;
  private Object[] free = new Object[4];
  private int size;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  /** Returns a token that nobody holds. It may still carry the values of its last use. */
  @SuppressWarnings("unchecked") // Only release stores tokens.
  public T acquire() {
    return size > 0 ? (T) free[--size] : factory.get();
  }

  public void release(T token) {
    if (size == free.length) {
      free = Arrays.copyOf(free, 2 * size);
    }
    free[size++] = token;
  }
}
