package dev.matchline.network;

/**
 * What became of one packet.
 *
 * @param shortest the length of its shortest path
 * @param length of the way that it took
 * @param multiMatches the hops before which more than one filter matched
 * @param loops the times that it came back to a switch
 * @param longestLoop the most hops between two successive visits to a switch
 */
record Walk(
    boolean isDelivered,
    long shortest,
    long length,
    int hops,
    int multiMatches,
    int loops,
    int longestLoop) {
  /** Returns the extra length as a fraction of the shortest path. */
  double stretch() {
    return (double) (length - shortest) / (double) shortest;
  }
}
