package dev.matchline.engine.tcam;

import dev.matchline.bits.Bits;
import dev.matchline.bloom.Mixer;
import dev.matchline.engine.Script;
import dev.matchline.hardware.Dram;
import dev.matchline.hardware.Tcam;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The control plane's records in DRAM, found by a hash of the prefix. Each has an entry's value and
 * mask, its row and its pointer.
 */
final class Rib {
  /** Where a route goes, and the slot of the next-hop table that says so. */
  record Target(NextHops nextHops, int pointer) {}

  private final Map<Prefix, Target> targets = new HashMap<>();
  private final int capacity;
  private final int recordBytes;
  private final long base;

  Rib(Dram dram, Tcam.Spec tcam, int pointerBits) {
    this.capacity = tcam.rows();
    this.recordBytes = (2 * tcam.width() + Bits.widthFor(capacity) + pointerBits + 7) / 8;
    this.base = dram.allocate((long) capacity * recordBytes);
  }

  void load(Prefix prefix, Target target) {
    targets.put(prefix, target);
  }

  @Nullable Target read(Prefix prefix, Script script) {
    script.readDram(addressOf(prefix), recordBytes);
    return targets.get(prefix);
  }

  void write(Prefix prefix, Target target, Script script) {
    script.writeDram(addressOf(prefix), recordBytes);
    targets.put(prefix, target);
  }

  void remove(Prefix prefix, Script script) {
    script.writeDram(addressOf(prefix), recordBytes);
    targets.remove(prefix);
  }

  long bitsInUse() {
    return 8L * recordBytes * targets.size();
  }

  private long addressOf(Prefix prefix) {
    return base + (long) recordBytes * Mixer.reduce(prefix.hash(0), capacity);
  }
}
