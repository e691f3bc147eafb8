/** Bit vectors with fields of any width. */
@NullMarked
package dev.matchline.bits;

import org.jspecify.annotations.NullMarked;
