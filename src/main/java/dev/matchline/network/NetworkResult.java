package dev.matchline.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a run of a network found out. Stretch is a delivered packet's extra length over its
 * shortest path, as a fraction of that path.
 *
 * @param topology the part that was used
 * @param hitHopLimit the packets that were not delivered
 * @param lookups one for each hop of each packet
 * @param multiMatches the lookups with a false positive
 * @param predictedFalsePositiveRate of real filters, as a mean over the switches
 * @param notes what was left out of the input or changed in it, and why
 */
public record NetworkResult(
    int format,
    Size topology,
    long packets,
    long delivered,
    long hitHopLimit,
    double meanStretch,
    Stretch stretch,
    Hops hops,
    Loops loops,
    long lookups,
    long multiMatches,
    @Nullable Double predictedFalsePositiveRate,
    List<String> notes) {
  /** The version of the result's layout. */
  public static final int FORMAT = 1;

  /** The size of a topology. */
  public record Size(int switches, int links) {}

  /**
   * The distribution of stretch.
   *
   * @param standardError of the mean
   */
  public record Stretch(double standardError, double max, List<Tail> tail) {}

  /** The packets whose stretch is above a threshold. */
  public record Tail(double above, long packets) {}

  /** The hops that a packet took. */
  public record Hops(double mean, int max, int limit) {}

  /**
   * The packets that came back to a switch.
   *
   * @param longerThanTwoHops those of them with a loop that was not just there and back
   */
  public record Loops(long packets, long longerThanTwoHops) {}
}
