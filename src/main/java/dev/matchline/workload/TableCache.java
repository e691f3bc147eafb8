package dev.matchline.workload;

import dev.matchline.sim.Seeds;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Lets many runs, on any threads, share a table that is loaded once and kept while memory lasts.
 */
public final class TableCache {
  /** All that a table depends on. */
  private record Source(RoutesConfig routes, boolean isReplayed, Optional<Seeds> seeds) {}

  private final Map<Source, SoftReference<RouteTable>> tables = new HashMap<>();

  synchronized RouteTable load(WorkloadConfig config, Seeds seeds) {
    var source =
        new Source(
            config.routes(),
            config.updates().file() != null,
            config.routes().file() == null ? Optional.of(seeds) : Optional.empty());
    SoftReference<RouteTable> kept = tables.get(source);
    RouteTable table = kept == null ? null : kept.get();
    if (table == null) {
      table = RouteTable.load(config, seeds);
      tables.put(source, new SoftReference<>(table));
    }
    return table;
  }
}
