/**
 * BUFFALO (Yu, Fabrikant and Rexford, CoNEXT 2009): a Bloom filter in SRAM for each next hop, and a
 * random choice where several match.
 */
@NullMarked
package dev.matchline.engine.buffalo;

import org.jspecify.annotations.NullMarked;
