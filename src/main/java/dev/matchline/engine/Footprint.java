package dev.matchline.engine;

import dev.matchline.spec.Stat;
import dev.matchline.spec.Unit;

/** Memory in use, by kind. */
public record Footprint(
    @Stat(unit = Unit.BITS, doc = "Ternary digits in valid rows.") long tcamBits,
    @Stat(unit = Unit.BITS, doc = "SRAM in use.") long sramBits,
    @Stat(unit = Unit.BITS, doc = "DRAM in use.") long dramBits) {}
