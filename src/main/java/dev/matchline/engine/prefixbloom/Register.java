package dev.matchline.engine.prefixbloom;

import dev.matchline.sim.Clock;
import org.jspecify.annotations.Nullable;

/** A value that others see from the cycle after it is set, whichever component ticks first. */
final class Register<T extends @Nullable Object> {
  private final Clock clock;
  private T before;
  private T latest;
  private long setIn = -1;

  Register(Clock clock, T initial) {
    this.clock = clock;
    this.before = initial;
    this.latest = initial;
  }

  void set(T value) {
    before = get();
    latest = value;
    setIn = clock.now();
  }

  T get() {
    return setIn < clock.now() ? latest : before;
  }
}
