package dev.matchline.network;

import dev.matchline.config.ConfigBinder;
import dev.matchline.config.ConfigSource;
import dev.matchline.config.NetworkConfig;
import dev.matchline.config.Registry;
import dev.matchline.experiment.Observer;
import dev.matchline.spec.InputException;
import dev.matchline.spec.KeyException;
import dev.matchline.topology.Topology;
import dev.matchline.topology.TopologyConfig;
import dev.matchline.topology.TopologyFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A config of a network of switches that is ready to run.
 *
 * <pre>{@code
 * NetworkResult result = Network.load(Path.of("network.yaml"), "network.topology=tree").run();
 * }</pre>
 *
 * <p>A mistake in the config or in a file that it names is an {@link InputException}.
 */
public final class Network {
  private final ConfigSource source;
  private final NetworkConfig config;

  private Network(ConfigSource file, String... overrides) {
    ConfigSource overridden = NetworkConfig.spellOut(file);
    for (String override : overrides) {
      overridden = NetworkConfig.spellOut(overridden.with(override));
    }
    this.source = overridden;
    this.config = new ConfigBinder(Registry.BUILT_IN.choices()).bind(source, NetworkConfig.class);
  }

  /** Reads a YAML file, and applies overrides of the form {@code PATH=VALUE}. */
  public static Network load(Path file, String... overrides) {
    return new Network(ConfigSource.read(file), overrides);
  }

  /** Reads YAML text, whose paths start from the working directory, and applies overrides. */
  public static Network parse(String yaml, String... overrides) {
    return new Network(ConfigSource.parse(yaml, "config", Path.of("")), overrides);
  }

  /** Sends every packet. */
  public NetworkResult run() {
    return run(Observer.SILENT);
  }

  /** Sends every packet while telling an observer how it goes. */
  public NetworkResult run(Observer observer) {
    try {
      Topology topology = topology();
      return new NetworkRun(config, topology, notes(topology), observer).run();
    } catch (KeyException e) {
      // An engine names its keys as a run has them, at the top of the config.
      boolean isOfEngine = e.key().startsWith("engine");
      throw source.explain(isOfEngine ? new KeyException("network." + e.key(), e.problem()) : e);
    }
  }

  private Topology topology() {
    TopologyConfig topology = config.network().topology();
    // A misspelt generator reads as the name of a file.
    if (topology instanceof TopologyFile file && Files.notExists(file.path())) {
      String generators = String.join(", ", NetworkConfig.generators());
      throw new KeyException(
          NetworkConfig.TOPOLOGY_KEY,
          file.path() + ": no such file, and no such generator (" + generators + ")");
    }
    return topology.build().inUse();
  }

  private List<String> notes(Topology topology) {
    var notes = new ArrayList<>(topology.notes());
    boolean hasEngine = config.network().engine() != null;
    if (hasEngine && source.has("network.rate_of")) {
      notes.add("network.rate_of is not used with an engine.");
    } else if (!hasEngine && source.has("network.hosts")) {
      notes.add("network.hosts is not used without an engine.");
    }
    return notes;
  }
}
