package dev.matchline.reproduce;

import dev.matchline.experiment.RunResult;

/** Reads one hardware block's figures from a result. A block goes by the last part of its path. */
final class Blocks {
  private Blocks() {}

  static double count(RunResult run, String block, String counter) {
    return (double)
        run.blocks().stream()
            .filter(counts -> counts.block().endsWith(block))
            .flatMap(counts -> counts.counters().stream())
            .filter(count -> count.name().equals(counter))
            .findFirst()
            .orElseThrow()
            .value();
  }

  static double dynamicNjPerPacket(RunResult run, String block) {
    return run.energy().blocks().stream()
            .filter(energy -> energy.block().endsWith(block))
            .findFirst()
            .orElseThrow()
            .dynamicNj()
        / (double) run.packets().offered();
  }
}
