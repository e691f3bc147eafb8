package dev.matchline.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.engine.Engine;
import dev.matchline.engine.EngineConfig;
import dev.matchline.engine.EngineContext;
import dev.matchline.experiment.Experiment;
import dev.matchline.net.Matching;
import org.junit.jupiter.api.Test;

class RegistryTest {
  record Other() implements EngineConfig {
    @Override
    public Matching matching() {
      return Matching.EXACT;
    }

    @Override
    public Engine build(EngineContext context) {
      throw new AssertionError("no test runs it");
    }
  }

  @Test
  void anAddedEngineIsKnownOnlyToTheNewRegistry() {
    Registry more = Registry.BUILT_IN.with("other-one", Other.class);

    assertThat(Experiment.parse(more, "engine: {type: other-one}").resolvedConfig())
        .contains("type: other-one");
    assertThatThrownBy(() -> Experiment.parse("engine: {type: other-one}"))
        .hasMessageContaining("expected caesar");
  }

  @Test
  void refusesATypeThatIsTakenOrThatNoScopeCanBeNamedAfter() {
    assertThatThrownBy(() -> Registry.BUILT_IN.with("caesar", Other.class))
        .hasMessageContaining("caesar repeats");
    assertThatThrownBy(() -> Registry.BUILT_IN.with("My.Engine", Other.class))
        .hasMessageContaining("like hash-table");
  }
}
