package dev.matchline.formats;

/** What follows the prefix in a text table. */
public enum SecondColumn {
  /** Whatever the first line with a second column looks like. */
  AUTO,
  /** The AS that originates the prefix. */
  ORIGIN,
  /** Next hops, and perhaps a domain in a third column. */
  NEXT_HOP
}
