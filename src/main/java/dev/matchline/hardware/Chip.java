package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import dev.matchline.energy.Technology;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Heap;
import java.util.ArrayList;
import java.util.List;

/** Makes the blocks of one design in one technology, and keeps the list for the energy ledger. */
public final class Chip {
  private final Technology technology;
  private final List<Block> blocks = new ArrayList<>();

  public Chip(Technology technology) {
    this.technology = technology;
  }

  public Tcam tcam(Scope scope, Tcam.Spec spec) {
    // Each digit takes two bits by column and two by row, and each row a few objects.
    Heap.require(
        spec.rows() * (spec.width() / 2.0 + 64),
        "engine.tcam",
        "a TCAM of " + spec.rows() + " rows of " + spec.width());
    return add(new Tcam(scope, spec, technology));
  }

  public Sram sram(Scope scope, Sram.Spec spec) {
    Heap.require(
        8.0 * spec.depth() * Bits.wordsFor(spec.width()), "engine", "the SRAM " + scope.path());
    return add(new Sram(scope, spec, technology));
  }

  public Dram dram(Scope scope, DramConfig config) {
    return scope.add(add(new Dram(scope, config)));
  }

  public HashPipeline hashPipeline(Scope scope, HashConfig config, int keyBits) {
    return hashPipeline(scope, Timing.of(scope, config.latency(), config.interval()), keyBits);
  }

  public HashPipeline hashPipeline(Scope scope, Timing timing, int keyBits) {
    return add(new HashPipeline(scope, timing, keyBits, technology));
  }

  /** Returns the blocks in the order in which they were made. */
  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  private <B extends Block> B add(B block) {
    blocks.add(block);
    return block;
  }
}
