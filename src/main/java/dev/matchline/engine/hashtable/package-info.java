/** The baseline that switches use: every key, whole, in a cuckoo hash table in SRAM. */
@NullMarked
package dev.matchline.engine.hashtable;

import org.jspecify.annotations.NullMarked;
