package dev.matchline.engine.filters;

import dev.matchline.engine.Lookup;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** A lookup that asks which filters hold some keys. */
public class FilterLookup extends Lookup {
  final IntArrayList groups = new IntArrayList();
  final LongArrayList digests = new LongArrayList();
  final IntArrayList matchingFilters = new IntArrayList();

  /** Forgets the questions and answers of the last packet. */
  public final void clear() {
    groups.clear();
    digests.clear();
    matchingFilters.clear();
  }

  /** Asks for a key to be tested in every filter of a group. */
  public final void ask(int group, long digest) {
    groups.add(group);
    digests.add(digest);
  }

  /** Returns the filters that matched, in the order of the questions. */
  public final IntArrayList matchingFilters() {
    return matchingFilters;
  }
}
