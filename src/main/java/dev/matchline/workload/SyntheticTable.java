package dev.matchline.workload;

import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes up a table with realistic domains. */
final class SyntheticTable {
  private SyntheticTable() {}

  static RouteTable make(int count, RoutesConfig config, Seeds seeds) {
    List<Prefix> prefixes = SyntheticPrefixes.make(count, config, seeds);
    var spread = new NextHopSpread(config);
    int[] domains = Shuffle.inPlace(DomainSizes.assign(count), seeds.stream("synthetic domains"));
    IntFunction<NextHops> nextHops = nextHops(domains, config.nextHopWeights(), spread);
    List<Route> routes =
        IntStream.range(0, count)
            .mapToObj(i -> new Route(prefixes.get(i), nextHops.apply(i), domains[i]))
            .toList();
    return RouteTable.of(routes, spread.nextHops(), config);
  }

  /** Returns the next hops of each route by its index. */
  private static IntFunction<NextHops> nextHops(
      int[] domains, List<Double> weights, NextHopSpread spread) {
    if (weights.isEmpty()) {
      var ofDomain = new NextHops[Arrays.stream(domains).max().orElseThrow() + 1];
      Arrays.setAll(ofDomain, domain -> spread.of(Integer.toString(domain)));
      return route -> ofDomain[domains[route]];
    }
    int[] first =
        NextHopQuotas.assign(domains, weights, domain -> spread.firstOf(Integer.toString(domain)));
    return route -> spread.of(Integer.toString(domains[route]), first[route]);
  }
}
