package dev.matchline.config;

import dev.matchline.engine.EngineConfig;
import dev.matchline.engine.buffalo.BuffaloConfig;
import dev.matchline.engine.caesar.CaesarConfig;
import dev.matchline.engine.hashtable.HashTableConfig;
import java.util.List;

/** Lists the engines that a config can name. A new engine is one line here. */
public final class Registry {
  public static final Choice<EngineConfig> ENGINES =
      Choice.of(EngineConfig.class)
          .with("caesar", CaesarConfig.class)
          .with("buffalo", BuffaloConfig.class)
          .with("hash-table", HashTableConfig.class);

  /** Every section whose {@code type} key chooses a record. */
  public static final List<Choice<?>> CHOICES = List.of(ENGINES);

  private Registry() {}

  /** Returns the {@code engine.type} that names an engine. */
  public static String typeOf(EngineConfig engine) {
    return ENGINES.options().entrySet().stream()
        .filter(option -> option.getValue().isInstance(engine))
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
