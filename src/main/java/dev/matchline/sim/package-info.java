/** The kernel: one clock, the components that it drives, and the links and signals between them. */
@NullMarked
package dev.matchline.sim;

import org.jspecify.annotations.NullMarked;
