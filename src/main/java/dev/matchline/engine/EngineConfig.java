package dev.matchline.engine;

import dev.matchline.net.Matching;

/** The {@code engine} section of a config: a record of parameters that builds one design. */
public interface EngineConfig {
  /** Returns how the design matches routes, and so what the checker holds it to. */
  Matching matching();

  /** Builds the engine and loads the table into it. */
  Engine build(EngineContext context);
}
