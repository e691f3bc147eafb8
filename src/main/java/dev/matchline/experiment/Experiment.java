package dev.matchline.experiment;

import dev.matchline.config.ConfigBinder;
import dev.matchline.config.ConfigSource;
import dev.matchline.config.ConfigWriter;
import dev.matchline.config.Registry;
import dev.matchline.config.RunConfig;
import dev.matchline.sim.Scheduler;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.InputException;
import dev.matchline.spec.KeyException;
import dev.matchline.trace.TraceRequest;
import dev.matchline.workload.Workload;
import java.nio.file.Path;
import java.util.List;

/**
 * A config that is ready to run.
 *
 * <pre>{@code
 * RunResult result = Experiment.load(Path.of("caesar.yaml"), "engine.filter_capacity=5").run();
 * }</pre>
 *
 * <p>A mistake in the config or in a file that it names is an {@link InputException}.
 */
public final class Experiment {
  private final ConfigSource source;
  private final RunConfig config;

  private Experiment(ConfigSource file, String... overrides) {
    ConfigSource overridden = file;
    for (String override : overrides) {
      overridden = overridden.with(override);
    }
    this.source = overridden;
    this.config = new ConfigBinder(Registry.CHOICES).bind(source.without("sweep"), RunConfig.class);
  }

  /** Reads a YAML file, and applies overrides of the form {@code PATH=VALUE}. */
  public static Experiment load(Path file, String... overrides) {
    return new Experiment(ConfigSource.read(file), overrides);
  }

  /** Reads YAML text, whose paths start from the working directory, and applies overrides. */
  public static Experiment parse(String yaml, String... overrides) {
    return new Experiment(ConfigSource.parse(yaml, "config", Path.of("")), overrides);
  }

  /** Returns the config as YAML with every default filled in, which runs to the same result. */
  public String resolvedConfig() {
    return new ConfigWriter(Registry.CHOICES).write(config);
  }

  /** Returns the tables, logs and captures that a run reads. */
  public List<Path> inputs() {
    return config.workload().files();
  }

  /** Simulates until every packet and update is through. */
  public RunResult run() {
    return run(TraceRequest.NONE, Observer.SILENT);
  }

  /** Simulates while writing traces and telling an observer how it goes. */
  public RunResult run(TraceRequest traces, Observer observer) {
    return run(traces, observer, Scheduler.DEFAULT);
  }

  RunResult run(TraceRequest traces, Observer observer, Scheduler scheduler) {
    if (source.has("sweep")) {
      observer.warn("The sweep section is not used by a single run.");
    }
    try {
      return new Simulation(config, workload(), observer).run(traces, scheduler);
    } catch (KeyException e) {
      throw source.explain(e);
    }
  }

  Workload workload() {
    return Workload.load(config.workload(), new Seeds(config.seed()), config.clock());
  }
}
