package dev.matchline.formats;

/** What follows the prefix in a text table. */
public enum SecondColumn {
  /** Whatever the first line with a second column looks like. */
  AUTO,
  /** The AS that originates the prefix. */
  ORIGIN,
  /** Next hops, and perhaps a domain and a VLAN in further columns. */
  NEXT_HOP
}
