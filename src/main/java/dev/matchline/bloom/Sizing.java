package dev.matchline.bloom;

/** How memory is divided among filters. */
public enum Sizing {
  /** For the least chance that any filter matches falsely. */
  OPTIMAL,
  /** In proportion to their keys, which gives all the same rate. */
  EQUAL_RATE
}
