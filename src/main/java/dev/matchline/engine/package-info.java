/** What every lookup engine implements, and the parts that several of them share. */
@NullMarked
package dev.matchline.engine;

import org.jspecify.annotations.NullMarked;
