/** The vocabulary of configs and results: keys, statistics, quantities with units, and errors. */
@NullMarked
package dev.matchline.spec;

import org.jspecify.annotations.NullMarked;
