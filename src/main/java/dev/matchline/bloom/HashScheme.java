package dev.matchline.bloom;

/** How the positions of a key are derived from base hashes. */
public enum HashScheme {
  /** One base hash for each position. */
  FLAT,
  /** Caesar's scheme: XORs of a few base hashes. Its positions are linearly dependent. */
  HIERARCHICAL,
  /** The same XORs, each through a non-linear mixer, which removes the dependence. */
  HIERARCHICAL_MIXED
}
