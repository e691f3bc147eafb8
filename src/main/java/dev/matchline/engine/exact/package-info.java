/** An exact-match table in SRAM, which an engine can use whole or beside other structures. */
@NullMarked
package dev.matchline.engine.exact;

import org.jspecify.annotations.NullMarked;
