/**
 * Readers of the files that people have: routing tables, update logs and captures. Each recognises
 * its format by content and streams plain records, which {@code workload} gives their meaning.
 */
@NullMarked
package dev.matchline.formats;

import org.jspecify.annotations.NullMarked;
