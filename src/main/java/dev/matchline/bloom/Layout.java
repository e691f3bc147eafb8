package dev.matchline.bloom;

/** How filters lie in the words of an SRAM. */
public enum Layout {
  /** Each filter has its own words and exact size, and takes k reads of its own. */
  SEPARATE,
  /** Filters of like size get one size and share words, and so share their k reads. */
  INTERLEAVED
}
