package dev.matchline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a config and change it. */
final class ConfigOptions {
  @Parameters(index = "0", paramLabel = "CONFIG", description = "A YAML config.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Override a key, as in engine.filter_capacity=5.")
  private List<String> overrides = new ArrayList<>();

  String[] overrides() {
    return overrides.toArray(String[]::new);
  }
}
