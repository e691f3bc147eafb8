/**
 * Caesar (Moradi et al., ANCS 2015): small Bloom filters in the rows of a TCAM, and a backup path
 * that corrects their false positives. {@code CaesarEngine}'s constructor is its block diagram.
 */
@NullMarked
package dev.matchline.engine.caesar;

import org.jspecify.annotations.NullMarked;
