package dev.matchline.workload;

import dev.matchline.net.Route;
import dev.matchline.net.TableChange;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.Frequency;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The routes, packets and updates of a run. It is immutable, and each stream that it hands out
 * starts afresh and is the same as the last, so several engines can be given one workload.
 */
public final class Workload {
  private final RouteTable table;
  private final TrafficPlan traffic;
  private final ChurnPlan churn;
  private final FailurePlan failures;

  private Workload(RouteTable table, WorkloadConfig config, Seeds seeds, Frequency clock) {
    this.table = table;
    this.traffic = new TrafficPlan(config.traffic(), table, seeds, clock);
    this.churn = new ChurnPlan(config.updates(), table, traffic.cycles(), seeds, clock);
    this.failures =
        new FailurePlan(config.linkFailures(), churn.initialRoutes(), churn.extent(), clock);
  }

  /**
   * Reads or makes up the table, and checks the rest of the config against it.
   *
   * @throws InputException if the table is bad or a key's value cannot work
   */
  public static Workload load(WorkloadConfig config, Seeds seeds, Frequency clock) {
    return new Workload(RouteTable.load(config.routes(), seeds), config, seeds, clock);
  }

  /** Returns the initial table: at least one route, and no two for the same prefix. */
  public List<Route> routes() {
    return churn.initialRoutes();
  }

  /** Returns how many packets the traffic has. */
  public long packets() {
    return traffic.packets();
  }

  /**
   * Starts the packets. A destination's id is the index of its route; the ids of destinations
   * without a route follow on from the last of these.
   */
  public Traffic traffic() {
    return traffic.start();
  }

  /** Starts the route updates and link failures, which come in the order of their cycles. */
  public Iterator<TableChange> updates() {
    return failures.over(churn.start());
  }

  /** Returns how far the updates and failures can take the table. */
  public Extent extent() {
    return failures.extent();
  }

  /** Returns sentences for the user on what was left out or changed, and why. */
  public List<String> notes() {
    return Stream.of(
            table.notes(), traffic.notes(), churn.notes(), failures.notes(traffic.cycles()))
        .flatMap(List::stream)
        .toList();
  }
}
