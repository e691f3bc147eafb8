/** Clocks one block on its own, through a stimulus or a trace of requests. */
@NullMarked
package dev.matchline.drive;

import org.jspecify.annotations.NullMarked;
