package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Destination;
import dev.matchline.net.Packet;
import dev.matchline.sim.Seeds;
import java.util.NoSuchElementException;

/**
 * Interleaves the packets of flows whose lengths are geometric.
 *
 * <p>Each packet falls on a random one of a fixed number of places, and opens a flow if none is
 * there. The last packets of the traffic are kept for the flows still open, so every flow ends.
 */
final class FlowTraffic implements Traffic {
  private final long packets;
  private final Spacing spacing;
  private final double chanceToEnd;
  private final DestinationPicker picker;
  private final PseudoRandomGenerator random;

  // The open flows are in the first places of these two.
  private final Destination[] destinations;
  private final long[] flows;

  private int open;
  private long opened;
  private long sent;

  FlowTraffic(TrafficConfig config, Spacing spacing, DestinationPicker picker, Seeds seeds) {
    this.packets = config.packets();
    this.spacing = spacing;
    this.chanceToEnd = config.pattern() == TrafficPattern.SEQUENTIAL ? 1 : 1 / config.flowLength();
    this.picker = picker;
    this.random = seeds.stream("flows");
    this.destinations = new Destination[config.flows()];
    this.flows = new long[config.flows()];
  }

  @Override
  public boolean hasNext() {
    return sent < packets;
  }

  @Override
  public long nextCycle() {
    return spacing.cycleAfter(sent);
  }

  @Override
  public void next(Packet packet) {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    long left = packets - sent;
    int place = random.uniformInt(left > open ? flows.length : open);
    if (place >= open) {
      place = open++;
      destinations[place] = picker.next();
      flows[place] = opened++;
    }
    boolean ends = random.nextDouble() < chanceToEnd || left == open;
    packet.reset(sent++, destinations[place], flows[place], ends);
    if (ends) {
      open--;
      destinations[place] = destinations[open];
      flows[place] = flows[open];
    }
  }
}
