/** What an action costs in a given technology, and what memory costs in money. */
@NullMarked
package dev.matchline.energy;

import org.jspecify.annotations.NullMarked;
