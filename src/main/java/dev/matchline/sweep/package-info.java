/**
 * Many runs over a grid of configs, on one machine or a cluster, and the best designs among them.
 */
@NullMarked
package dev.matchline.sweep;

import org.jspecify.annotations.NullMarked;
