/** A route cache: recent answers in SRAM, in front of the whole table in DRAM. */
@NullMarked
package dev.matchline.engine.routecache;

import org.jspecify.annotations.NullMarked;
