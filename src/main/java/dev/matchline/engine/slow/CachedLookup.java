package dev.matchline.engine.slow;

import dev.matchline.bits.Bits;
import org.jspecify.annotations.Nullable;

/** A lookup whose answer may be in an {@link AddressCache}. */
public interface CachedLookup extends Resolvable {
  /** Returns the cache's tag for the address. */
  @Nullable Bits tag();

  /** Gives it the pointer that the cache holds, after which it needs no other answer. */
  void answerFromCache(int pointer);
}
