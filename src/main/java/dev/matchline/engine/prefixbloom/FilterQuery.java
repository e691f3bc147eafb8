package dev.matchline.engine.prefixbloom;

import dev.matchline.bits.Bits;
import dev.matchline.bloom.Regions;
import dev.matchline.hardware.Sram;
import dev.matchline.sim.Clock;

/** One lookup's test of one filter, which may take many cycles. It can be reused. */
@SuppressWarnings("NullAway.Init") // A test is asked and begun before anything reads it.
final class FilterQuery {
  int length;
  long digest;

  private FilterSite site;
  private Regions regions;
  private int region;

  // A bit for each hash function: those that have found only zeros, and those still to read here.
  private long unset;
  private long unread;

  /** The cycle in which the words of the last region have arrived. */
  private long readyAt;

  void ask(int newLength, long newDigest) {
    length = newLength;
    digest = newDigest;
  }

  /** Starts on the filter as it is now. A region that it gains meanwhile is not read. */
  void begin(FilterSite newSite, Regions newRegions) {
    site = newSite;
    regions = newRegions;
    region = 0;
    unset = (1L << site.hashes()) - 1;
    unread = unset;
    readyAt = 0;
  }

  /** Reads until a port is busy or words have to be awaited, and returns how many it read. */
  int advance(Sram sram, Clock clock, long packet) {
    if (isDone() || !clock.reached(readyAt)) {
      return 0;
    }
    int reads = 0;
    for (; unread != 0; unread &= unread - 1, reads++) {
      int hash = Long.numberOfTrailingZeros(unread);
      int position = regions.position(digest, hash, region);
      Bits word = sram.tryRead(site.addressOf(position), packet);
      if (word == null) {
        return reads;
      }
      if (word.get(site.offsetOf(position), site.positionBits()) != 0) {
        unset &= ~(1L << hash);
      }
    }
    if (++region < regions.count()) {
      unread = unset;
      readyAt = clock.now() + sram.latency();
    }
    return reads;
  }

  boolean isDone() {
    return unread == 0;
  }

  /** Returns whether the finished test found every position set in some region. */
  boolean matches() {
    return unset == 0;
  }
}
