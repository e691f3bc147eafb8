package dev.matchline.drive;

/**
 * What came of replaying a trace. Cycles are the memory's, and latencies are those of reads.
 *
 * @param wrappedAddresses requests for an address beyond the rank
 * @param cycles from cycle 0 through the one in which the last burst ends
 * @param precharges those that were not automatic
 * @param rankActiveCycles cycles in which any row was open
 */
public record DramReplay(
    String part,
    String pagePolicy,
    String trace,
    long reads,
    long writes,
    long wrappedAddresses,
    long cycles,
    double meanLatencyCycles,
    long p50LatencyCycles,
    long p99LatencyCycles,
    long maxLatencyCycles,
    double meanLatencyFromArrivalCycles,
    long activates,
    long readCommands,
    long writeCommands,
    long rowHits,
    long precharges,
    long refreshes,
    long rankActiveCycles,
    double activateNj,
    double readNj,
    double writeNj,
    double refreshNj,
    double backgroundNj,
    double totalNj) {}
