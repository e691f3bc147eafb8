/** Readers and generators of the routes, updates and packets that an engine is given. */
@NullMarked
package dev.matchline.workload;

import org.jspecify.annotations.NullMarked;
