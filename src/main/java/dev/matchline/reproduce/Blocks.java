package dev.matchline.reproduce;

import dev.matchline.experiment.RunResult;
import dev.matchline.sim.Scope;

/** Reads one hardware block's figures from a result. A block goes by the last part of its path. */
final class Blocks {
  private Blocks() {}

  static double count(RunResult run, String block, String counter) {
    return (double)
        run.blocks().stream()
            .filter(counts -> Scope.lastName(counts.block()).equals(block))
            .flatMap(counts -> counts.counters().stream())
            .filter(count -> count.name().equals(counter))
            .findFirst()
            .orElseThrow()
            .value();
  }

  static double dynamicNjPerPacket(RunResult run, String block) {
    return run.energy().blocks().stream()
            .filter(energy -> Scope.lastName(energy.block()).equals(block))
            .findFirst()
            .orElseThrow()
            .dynamicNj()
        / (double) run.packets().offered();
  }
}
