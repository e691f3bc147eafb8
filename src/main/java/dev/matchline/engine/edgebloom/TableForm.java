package dev.matchline.engine.edgebloom;

/** The forms of section 3.3, in which a table can go into the filters. */
public enum TableForm {
  /** Each route as it is. An address under nested routes then matches all of them. */
  AS_GIVEN,
  /** Each route cut into the fewest prefixes that leave out the routes within it. */
  NON_OVERLAPPING,
  /** The same, with each IPv4 prefix that is shorter than /24 expanded into /24s. */
  FLAT
}
