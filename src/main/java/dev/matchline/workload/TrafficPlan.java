package dev.matchline.workload;

import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.KeyException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checked settings for made-up traffic, from which the same stream can start many times. */
final class TrafficPlan {
  private final TrafficConfig config;
  private final List<Route> routes;
  private final Seeds seeds;
  private final Spacing spacing;

  /** Null if every destination has a route. */
  private final @Nullable Coverage coverage;

  TrafficPlan(TrafficConfig config, RouteTable table, Seeds seeds) {
    this.config = config;
    this.routes = table.routes();
    this.seeds = seeds;
    this.spacing = spacing(config);
    this.coverage = config.unknownFraction() > 0 ? new Coverage(routes) : null;
  }

  private static Spacing spacing(TrafficConfig config) {
    if (config.load() <= 0 || !Double.isFinite(config.load())) {
      throw new KeyException("workload.traffic.load", "expected a number above 0");
    }
    if (Math.max(config.packets(), 1) / config.load() > Spacing.LAST_CYCLE) {
      throw new KeyException(
          "workload.traffic.load", "is so low that the traffic would last more than 10^18 cycles");
    }
    return Spacing.of(BigDecimal.valueOf(config.load()), 1);
  }

  long packets() {
    return config.packets();
  }

  /** Returns for how many cycles packets are offered. */
  double cycles() {
    return config.packets() / config.load();
  }

  Traffic start() {
    var unknown = coverage == null ? null : new UnknownDestinations(routes, coverage, seeds);
    return new FlowTraffic(
        config, spacing, new DestinationPicker(routes, unknown, config, seeds), seeds);
  }

  List<String> notes() {
    return coverage == null ? List.of() : UnknownDestinations.notes(coverage);
  }
}
