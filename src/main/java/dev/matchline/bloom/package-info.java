/** Bloom filters as algorithms: hashing, counting and the formulas, with no notion of time. */
@NullMarked
package dev.matchline.bloom;

import org.jspecify.annotations.NullMarked;
