package dev.matchline.engine.edgebloom;

import dev.matchline.bits.Bits;
import dev.matchline.engine.exact.Probe;
import dev.matchline.engine.filters.FilterLookup;
import dev.matchline.engine.slow.CachedLookup;
import dev.matchline.net.Prefix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the edge router's stages have found out about a packet. */
@SuppressWarnings("NullAway.Init") // The hash stage starts a lookup before anything reads it.
final class EdgeLookup extends FilterLookup implements CachedLookup {
  /** What has decided the lookup, or is to. */
  enum Source {
    FILTERS,
    INTERNAL_TABLE,
    CACHE,
    DRAM
  }

  /** An address, and all that the hash pipeline derives from it. */
  record Key(
      Prefix address,
      long digest,
      @Nullable Bits tag,
      Lengths.Questions questions,
      List<Probe.Key> internal) {}

  Key key;
  Source source;
  int pointer;

  void start(Key newKey) {
    key = newKey;
    source = Source.FILTERS;
    clear();
    for (int i = 0; i < key.questions.groups().size(); i++) {
      ask(key.questions.groups().getInt(i), key.questions.digests().getLong(i));
    }
  }

  void decide(Source by, int newPointer) {
    source = by;
    pointer = newPointer;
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

  /** Filters of several lengths for one next hop leave no doubt; several next hops do. */
  @Override
  public boolean needsAnswer() {
    return source == Source.FILTERS && packet().matches().size() > 1;
  }

  @Override
  public void answer(int newPointer) {
    decide(Source.DRAM, newPointer);
  }

  @Override
  public void answerFromCache(int newPointer) {
    decide(Source.CACHE, newPointer);
  }
}
