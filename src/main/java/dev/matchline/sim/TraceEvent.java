package dev.matchline.sim;

/**
 * Something that a block did in a cycle.
 *
 * @param block the path of the block's scope
 * @param packet the number of the packet that it served, or {@link Scope#NO_PACKET}
 * @param energyNj the dynamic energy that it took
 */
public record TraceEvent(
    long cycle, String block, String event, long packet, String detail, double energyNj) {}
