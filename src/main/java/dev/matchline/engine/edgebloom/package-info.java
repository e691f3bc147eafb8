/**
 * The edge router of "Hash, Don't Cache" (Yu and Rexford, WREN 2009): a Bloom filter in SRAM for
 * each prefix length and next hop.
 */
@NullMarked
package dev.matchline.engine.edgebloom;

import org.jspecify.annotations.NullMarked;
