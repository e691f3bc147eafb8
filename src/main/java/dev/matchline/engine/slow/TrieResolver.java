package dev.matchline.engine.slow;

import dev.matchline.engine.Lookup;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Dram;
import dev.matchline.net.Prefix;
import dev.matchline.sim.GracePeriod;
import dev.matchline.sim.Scope;

/** Resolves what an {@link AddressCache} lacks from a {@link DramTrie}. */
public final class TrieResolver<T extends Lookup & Resolvable> extends Resolver<T> {
  private final DramTrie table;
  private final AddressCache cache;

  public TrieResolver(
      Scope scope,
      Dram dram,
      DramTrie table,
      AddressCache cache,
      GracePeriod readers,
      int capacity) {
    super(scope, dram, cache.commands(), readers, capacity);
    this.table = table;
    this.cache = cache;
  }

  @Override
  protected Walk walk(T lookup) {
    return table.search(lookup.address());
  }

  @Override
  protected Step remember(Prefix address, long digest, int pointer) {
    return cache.insert(address, digest, pointer);
  }
}
