package dev.matchline.spec;

/** What a counter or statistic counts. */
public enum Unit {
  /** A plain number of the things that the name says. */
  COUNT,
  /** A share between 0 and 1. */
  FRACTION,
  OPERATIONS,
  PACKETS,
  FLOWS,
  CYCLES,
  BITS
}
