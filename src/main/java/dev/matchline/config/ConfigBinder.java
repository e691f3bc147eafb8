package dev.matchline.config;

import dev.matchline.spec.Key;
import java.util.List;

/** Builds config records, whose components are {@link Key}s, from what the user wrote. */
public final class ConfigBinder {
  private final Schema schema;

  public ConfigBinder(List<? extends Choice<?>> choices) {
    this.schema = new Schema(choices);
  }

  /**
   * Returns the record that a config describes, with defaults for what it leaves out.
   *
   * @throws InputException with the place and the key of the first mistake
   */
  public <R extends Record> R bind(ConfigSource source, Class<R> type) {
    return type.cast(new Binding(source, schema.describe(type)).bind());
  }
}
