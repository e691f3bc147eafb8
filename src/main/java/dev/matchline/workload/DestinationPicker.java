package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Destination;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Picks the destination of each new flow. A route's destination is made when first picked. */
final class DestinationPicker {
  private final List<Route> routes;
  private final @Nullable Destination[] routed;
  private final long addressSeed;
  private final PseudoRandomGenerator random;
  private final IntSupplier pattern;
  private final double unknownFraction;
  private final @Nullable UnknownDestinations unknown;
  private long turn;

  /**
   * Starts the sequence of destinations.
   *
   * @param unknown null if every destination is to have a route
   */
  DestinationPicker(
      List<Route> routes,
      @Nullable UnknownDestinations unknown,
      TrafficConfig config,
      Seeds seeds) {
    this.routes = routes;
    this.routed = new Destination[routes.size()];
    this.addressSeed = seeds.of("addresses");
    this.random = seeds.stream("destinations");
    this.unknownFraction = config.unknownFraction();
    this.unknown = unknown;
    this.pattern =
        switch (config.pattern()) {
          case ZIPF -> {
            var zipf = AliasTable.zipf(routed.length, config.zipfExponent(), seeds.stream("ranks"));
            yield () -> zipf.draw(random);
          }
          case UNIFORM -> () -> random.uniformInt(routed.length);
          case SEQUENTIAL -> () -> (int) (turn++ % routed.length);
        };
  }

  Destination next() {
    if (unknown != null && random.nextDouble() < unknownFraction) {
      return unknown.draw(random);
    }
    int index = pattern.getAsInt();
    Destination destination = routed[index];
    if (destination == null) {
      Prefix name = routes.get(index).prefix();
      destination = new Destination(index, name, Addresses.inside(name, addressSeed));
      routed[index] = destination;
    }
    return destination;
  }
}
