package dev.matchline.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.config.Registry;
import dev.matchline.spec.InputException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds engines to their contract when their DRAM is banked. */
class DdrContractTest extends EngineContract {
  /** Narrow filters send many packets to the DRAM, and refreshes are frequent. */
  @Override
  protected Runs anyEngine(Random random) {
    return Runs.of("caesar")
        .with("workload.routes.synthetic", 40)
        .with("engine.filter_width", 8)
        .withAny(random, "engine.blacklist.entries", 1, 64)
        .withAny(random, "clock", "20 MHz", "250 MHz", "3 GHz")
        .withAny(random, "engine.dram.model", "ddr4-2400", "ddr3-1600")
        .withAny(random, "engine.dram.page", "open", "close")
        .withAny(random, "engine.dram.queue", 1, 32)
        .withAny(random, "engine.dram.in_flight", 1, 8, 64)
        .withAny(random, "engine.dram.timing.trefi", 800, "auto");
  }

  static List<String> engines() {
    return Registry.BUILT_IN.types();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void everyEngineRunsOnItWithNoWrongPacket(String type) {
    Runs run =
        Runs.of(type)
            .with("workload.routes.synthetic", 200)
            .with("workload.traffic.packets", 3000)
            .with("workload.updates.rate", "2M/s")
            .with("workload.updates.count", 40);

    RunResult banked = run.with("engine.dram.model", "ddr4-2400").run();

    assertThat(banked.updates().applied()).isEqualTo(run.run().updates().applied()).isPositive();
    assertThat(banked.packets().wrong()).isZero();
  }

  @Test
  void aTimingIsGivenInMemoryCyclesOrAsATime() {
    Runs run =
        Runs.of("route-cache")
            .with("workload.routes.synthetic", 50)
            .with("workload.traffic.packets", 100)
            .with("engine.dram.model", "ddr3-1600");
    RunResult slow = run.with("engine.dram.timing.cl", 80).run();

    assertThat(run.with("engine.dram.timing.cl", "99 ns").run()).isEqualTo(slow);
    assertThat(run.with("engine.dram.timing.cl", 11).run()).isEqualTo(run.run());
    assertThat(slow.latencyCycles().max()).isGreaterThan(run.run().latencyCycles().max());
  }

  @ParameterizedTest
  @CsvSource({
    "fixed, cl, 5, needs the model",
    "ddr4-2400, tck, 2, expected a time",
    "ddr4-2400, trp, 1 s, at most",
    "ddr4-2400, trefi, 420, between refreshes",
    "ddr3-1600, trfc, 1 ms, between refreshes"
  })
  void aTimingThatCannotWorkIsRefused(String model, String key, String value, String cause) {
    Runs run =
        Runs.of("caesar").with("engine.dram.model", model).with("engine.dram.timing." + key, value);

    assertThatThrownBy(run::run)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("engine.dram.timing", cause);
  }
}
