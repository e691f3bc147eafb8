package dev.matchline.engine.routecache;

import dev.matchline.bits.Bits;
import dev.matchline.engine.Lookup;
import dev.matchline.engine.slow.CachedLookup;
import dev.matchline.net.Prefix;
import org.jspecify.annotations.Nullable;

/** What the cache and the table have found out about a packet. */
@SuppressWarnings("NullAway.Init") // The hash stage starts a lookup before anything reads it.
final class RouteLookup extends Lookup implements CachedLookup {
  /** An address as the cache sees it. */
  record Key(Prefix address, long digest, @Nullable Bits tag) {}

  private Key key;
  private boolean isAnswered;
  private int pointer;

  void start(Key newKey) {
    key = newKey;
    isAnswered = false;
  }

  int pointer() {
    return pointer;
  }

  @Override
  public Prefix address() {
    return key.address;
  }

  @Override
  public long digest() {
    return key.digest;
  }

  @Override
  public @Nullable Bits tag() {
    return key.tag;
  }

  @Override
  public boolean needsAnswer() {
    return !isAnswered;
  }

  @Override
  public void answer(int newPointer) {
    pointer = newPointer;
    isAnswered = true;
  }

  @Override
  public void answerFromCache(int newPointer) {
    answer(newPointer);
  }
}
