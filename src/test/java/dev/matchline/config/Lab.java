package dev.matchline.config;

import dev.matchline.spec.Frequency;
import dev.matchline.spec.Key;
import dev.matchline.spec.KeyException;
import dev.matchline.spec.Rate;
import dev.matchline.spec.Span;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small config that has every kind of key. */
record Lab(
    @Key(doc = "Seed.", byDefault = "1") long seed,
    @Key(doc = "Clock.", byDefault = "250 MHz") Frequency clock,
    @Key(doc = "Engine.") Engine engine,
    @Key(doc = "Routes.") Routes routes,
    @Key(doc = "Traffic.") Traffic traffic,
    @Key(doc = "Updates.") @Nullable Updates updates,
    @Key(doc = "Labels.") List<String> labels) {
  static final List<Choice<?>> CHOICES =
      List.of(Choice.of(Engine.class).with("filter", Filter.class).with("hash-table", Table.class));
  static final Path DIRECTORY = Path.of("/lab/configs").toAbsolutePath();

  interface Engine {}

  record Filter(
      @Key(doc = "Width.", byDefault = "144", min = 1, max = 4096) int filterWidth,
      @Key(doc = "Hashes.", byDefault = "auto", min = 1) @Nullable Integer hashes,
      @Key(doc = "Latency.", byDefault = "1") Span latency)
      implements Engine {
    Filter {
      if (hashes != null && hashes > filterWidth) {
        throw new KeyException("filter_width", "too narrow for " + hashes + " hashes");
      }
    }
  }

  record Table(@Key(doc = "Memory.", byDefault = "on-chip") Memory memory) implements Engine {}

  enum Memory {
    ON_CHIP,
    DDR4 {
      @Override
      public String toString() {
        return "ddr4-2400";
      }
    }
  }

  record Routes(
      @Key(doc = "A file.", oneOf = "source") @Nullable Path file,
      @Key(doc = "A count.", byDefault = "100", oneOf = "source") @Nullable Integer synthetic,
      @Key(doc = "Routes | hops.", oneOf = "source") List<Entry> inline) {}

  record Entry(@Key(doc = "Name.") String name, @Key(doc = "Hops.", min = 0) List<Integer> hops) {
    Entry {
      if (hops.size() > 3) {
        throw new KeyException("hops", "too many");
      }
    }
  }

  record Traffic(
      @Key(doc = "Packets.", byDefault = "1k", min = 0) long packets,
      @Key(doc = "Load.", byDefault = "1", min = 0, max = 1) double load,
      @Key(doc = "Skew.") @Nullable Double skew,
      @Key(doc = "Drop.", byDefault = "false") boolean drop) {}

  record Updates(@Key(doc = "Rate.", byDefault = "200/s") Rate rate) {}

  static ConfigSource source(String yaml, String... overrides) {
    ConfigSource source = ConfigSource.parse(yaml, "lab.yaml", DIRECTORY);
    for (String override : overrides) {
      source = source.with(override);
    }
    return source;
  }

  static Lab bind(ConfigSource source) {
    return new ConfigBinder(CHOICES).bind(source, Lab.class);
  }

  /** Binds a text, with the filter engine unless the text names an engine. */
  static Lab bind(String yaml, String... overrides) {
    ConfigSource source = source(yaml, overrides);
    return bind(source.has("engine") ? source : source.with("engine.type=filter"));
  }
}
