package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Destination;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks the destination of each new flow. A route's destination is made when first picked. */
final class DestinationPicker {
  private final List<Route> routes;
  private final @Nullable Destination[] routed;
  private final long addressSeed;
  private final PseudoRandomGenerator random;
  private final Supplier<Destination> pattern;
  private final @Nullable UnknownDestinations unknown;
  private final @Nullable GroupDestinations groups;

  // One draw from 0 to 1 picks the kind of destination: the first whose bound lies above it.
  private final double unknownBound;
  private final double broadcastBound;
  private final double multicastBound;

  private long turn;

  /**
   * Starts the sequence of destinations.
   *
   * @param unknown null if every destination is to have a route
   * @param groups null if every destination is to be unicast
   */
  DestinationPicker(
      List<Route> routes,
      @Nullable UnknownDestinations unknown,
      @Nullable GroupDestinations groups,
      TrafficConfig config,
      Seeds seeds) {
    this.routes = routes;
    this.routed = new Destination[routes.size()];
    this.addressSeed = seeds.of("addresses");
    this.random = seeds.stream("destinations");
    this.unknownBound = config.unknownFraction();
    this.broadcastBound = unknownBound + config.broadcastFraction();
    this.multicastBound = broadcastBound + config.multicastFraction();
    this.unknown = unknown;
    this.groups = groups;
    this.pattern =
        switch (config.patternToMake()) {
          case ZIPF -> {
            var zipf = AliasTable.zipf(routed.length, config.zipfExponent(), seeds.stream("ranks"));
            yield () -> routed(zipf.draw(random));
          }
          case UNIFORM -> () -> routed(random.uniformInt(routed.length));
          case SEQUENTIAL -> () -> routed((int) (turn++ % routed.length));
          case SCAN -> new Scan(routes, seeds)::next;
        };
  }

  Destination next() {
    double kind = multicastBound > 0 ? random.nextDouble() : 1;
    if (unknown != null && kind < unknownBound) {
      return unknown.draw(random);
    }
    if (groups != null && kind < multicastBound) {
      return kind < broadcastBound ? groups.drawBroadcast(random) : groups.drawMulticast(random);
    }
    return pattern.get();
  }

  private Destination routed(int index) {
    Destination destination = routed[index];
    if (destination == null) {
      Prefix name = routes.get(index).prefix();
      destination = new Destination(index, name, Addresses.inside(name, addressSeed));
      routed[index] = destination;
    }
    return destination;
  }
}
