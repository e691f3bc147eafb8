package dev.matchline.network;

import static java.util.Objects.requireNonNull;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.config.NetworkConfig;
import dev.matchline.engine.buffalo.BuffaloConfig;
import dev.matchline.experiment.Observer;
import dev.matchline.sim.Seeds;
import dev.matchline.topology.ShortestPaths;
import dev.matchline.topology.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One run of a network. It takes the destinations in turn, and holds the routes to only one. */
final class NetworkRun {
  private final NetworkConfig.Settings config;
  private final Seeds seeds;
  private final Observer observer;
  private final Topology topology;
  private final Endpoints endpoints;
  private final List<String> notes;

  /** Prepares a run on a connected topology; the notes open those of the result. */
  NetworkRun(NetworkConfig config, Topology topology, List<String> notes, Observer observer) {
    this.config = config.network();
    this.seeds = new Seeds(config.seed());
    this.observer = observer;
    this.topology = topology;
    this.notes = new ArrayList<>(notes);
    int mostEndpoints = this.config.engine() == null ? Integer.MAX_VALUE : this.config.hosts();
    this.endpoints = new Endpoints(topology.edgeSwitches(), mostEndpoints, seeds);
  }

  NetworkResult run() {
    if (config.engine() instanceof BuffaloConfig engine) {
      var filters =
          new RealFilters(topology.graph(), endpoints, engine, config.hosts(), seeds, observer);
      return sendPackets(filters)
          .result(topology, config.hopLimit(), filters.predictedRate(), notes);
    }
    var filters =
        new RateFilters(
            topology.graph(), requireNonNull(config.falsePositiveRate()), config.rateOf());
    return sendPackets(filters).result(topology, config.hopLimit(), null, notes);
  }

  private WalkTally sendPackets(Filters filters) {
    var tally = new WalkTally();
    var paths = new ShortestPaths(topology.graph());
    var walker = new Walker(topology.graph(), config.hopLimit(), seeds.stream("network.handlers"));
    PseudoRandomGenerator traffic = seeds.stream("network.traffic");
    int destinations = (int) Math.min(destinations(), config.packets());
    for (int endpoint = 0; endpoint < destinations; endpoint++) {
      endpoints.route(endpoint, paths);
      // Endpoints are in a random order, so even shares make every pair equally likely.
      long share = (config.packets() - tally.packets()) / (destinations - endpoint);
      for (long i = 0; i < share; i++) {
        int source = endpoints.otherNode(endpoint, traffic);
        tally.add(walker.walk(source, paths, filters.addressAt(endpoint, traffic)));
        observer.progress(tally.packets(), config.packets());
      }
    }
    return tally;
  }

  private int destinations() {
    if (config.destinations() >= endpoints.size()) {
      return endpoints.size();
    }
    notes.add(
        String.format(
            Locale.ROOT,
            "Packets go to a random %,d of %,d switches; network.destinations sets how many.",
            config.destinations(),
            endpoints.size()));
    return config.destinations();
  }
}
