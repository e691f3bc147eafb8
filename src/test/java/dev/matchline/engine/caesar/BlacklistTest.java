package dev.matchline.engine.caesar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.experiment.Runs;
import dev.matchline.sim.TraceEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlacklistTest {
  /** Each packet matches several filters, and is through long before the next arrives. */
  private static final Runs UNSURE =
      Runs.of("caesar")
          .with("engine.filter_width", 2)
          .with("workload.routes.synthetic", 50)
          .with("workload.traffic.load", 0.01);

  private static final Runs IN_TURN = UNSURE.with("workload.traffic.pattern", "sequential");

  private static CaesarReport report(Runs run) {
    return (CaesarReport) run.run().engine();
  }

  @Test
  void aPermanentEntryDelaysOnlyTheFirstPacketToItsAddress() {
    CaesarReport report = report(IN_TURN.with("engine.blacklist.policy", "permanent"));

    assertThat(report.multiMatches()).isEqualTo(2000);
    assertThat(report.slowLookups()).isEqualTo(50);
    assertThat(report.delayedFlows()).isEqualTo(50);
    assertThat(report.blacklistHits()).isEqualTo(1950);
  }

  @Test
  void aPerFlowEntryDelaysTheFirstPacketOfEachFlow() {
    Runs.Traced run =
        UNSURE
            .with("engine.blacklist.policy", "per-flow")
            .with("workload.traffic.flows", 1)
            .trace();
    long flows = run.named("ingress", "arrive").stream().map(TraceEvent::detail).distinct().count();
    var report = (CaesarReport) run.result().engine();

    assertThat(flows).isBetween(200L, 300L);
    assertThat(report.slowLookups()).isEqualTo(flows);
    assertThat(report.delayedFlows()).isEqualTo(flows);
  }

  /** Each address comes again after 5,000 cycles, and a timeout may last a sixteenth longer. */
  @ParameterizedTest
  @CsvSource({"5000, 50", "4400, 2000"})
  void anEntryLastsWhileItIsUsedWithinTheTimeout(int timeout, long slowLookups) {
    assertThat(report(IN_TURN.with("engine.blacklist.timeout", timeout)).slowLookups())
        .isEqualTo(slowLookups);
  }

  @Test
  void aPermanentEntryIgnoresTheTimeout() {
    Runs run = IN_TURN.with("engine.blacklist", "{policy: permanent, timeout: 10}");

    assertThat(report(run).slowLookups()).isEqualTo(50);
    assertThat(report(run).multiMatchRate()).isOne();
  }

  @Test
  void theBoundIsEquation2() {
    CaesarReport report = report(Runs.of("caesar"));

    assertThat(report.multiMatchBound())
        .isCloseTo(
            (report.filters() - 1) * Math.pow(1 - Math.exp(-24 * 4 / 144.0), 24),
            withinPercentage(1e-6));
  }

  @Test
  void aFullSetEvicts() {
    CaesarReport report = report(IN_TURN.with("engine.blacklist.entries", 4));

    assertThat(report.slowLookups()).isEqualTo(2000);
    assertThat(report.blacklistEvictions()).isEqualTo(2000 - 4);
  }

  @Test
  void packetsThatWaitForOneAddressShareOneRead() {
    CaesarReport report =
        report(
            UNSURE
                .with("workload.traffic.load", 1)
                .with("workload.traffic.flows", 1)
                .with("workload.traffic.flow_length", "1e9")
                .with("workload.traffic.packets", 20)
                .with("engine.dram.latency", 100));

    assertThat(report.slowLookups()).isEqualTo(20);
    assertThat(report.ribReads()).isEqualTo(1);
    assertThat(report.delayedFlows()).isEqualTo(1);
  }

  @Test
  void tagsThatAreTooShortMisleadPacketsAndDrawAWarning() {
    Runs run = IN_TURN.with("engine.blacklist.entries", 4).with("engine.blacklist.tag_bits", 1);

    assertThat(run.run().packets().wrong()).isPositive();
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("tags of 1 bits"));
  }
}
