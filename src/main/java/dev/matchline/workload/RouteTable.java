package dev.matchline.workload;

import dev.matchline.net.NextHops;
import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.KeyException;
import java.util.List;

/**
 * An initial routing table. It is immutable, so threads and runs can share one.
 *
 * @param routes at least one, and no two for the same prefix
 * @param nextHops all next hops are numbered below this
 * @param notes what was left out or changed on the way from the source
 */
record RouteTable(List<Route> routes, int nextHops, List<String> notes) {
  RouteTable {
    routes = List.copyOf(routes);
    notes = List.copyOf(notes);
  }

  /** Reads or makes up the table. Only a synthetic one depends on the seed. */
  static RouteTable load(RoutesConfig config, Seeds seeds) {
    if (config.file() != null) {
      return TableFormat.read(config.file(), config);
    }
    if (config.synthetic() == null) {
      throw new KeyException("workload.routes.synthetic", "expected a number of routes, or a file");
    }
    return SyntheticTable.make(config.synthetic(), config, seeds);
  }

  /** Returns the distinct sets of next hops, in order of first use. */
  List<NextHops> nextHopSets() {
    return routes.stream().map(Route::nextHops).distinct().toList();
  }
}
