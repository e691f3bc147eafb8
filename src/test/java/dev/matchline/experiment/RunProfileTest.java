package dev.matchline.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.matchline.sim.TraceEvent;
import dev.matchline.trace.TraceRequest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class RunProfileTest {
  private final Experiment experiment =
      Experiment.parse(
          """
          engine: {type: caesar, filter_width: 32}
          workload: {routes: {synthetic: 400}, traffic: {packets: 3000, load: 0.25}}
          """);
  private final RunProfile profile =
      new Runner().profile(experiment, TraceRequest.NONE, Observer.SILENT);

  @Test
  void profilingLeavesTheResultAlone() {
    assertThat(profile.result()).isEqualTo(experiment.run());
  }

  @Test
  void powerAddsUpToTheEnergy() {
    List<RunProfile.Watts> power = profile.power();
    double joules =
        IntStream.range(1, power.size())
            .mapToDouble(
                i ->
                    power.get(i - 1).watts()
                        * (power.get(i).seconds() - power.get(i - 1).seconds()))
            .sum();

    assertThat(power).hasSizeBetween(100, 402);
    assertThat(joules * 1e9).isCloseTo(profile.result().energy().totalNj(), within(1e-3));
  }

  @Test
  void aBlockThatServesEachPacketOnceIsAsBusyAsTheInput() {
    assertThat(profile.loads())
        .filteredOn(load -> load.block().endsWith(".tcam"))
        .singleElement()
        .satisfies(
            load ->
                assertThat(load.utilization())
                    .isCloseTo(3000.0 / (double) profile.result().cycles(), within(1e-9)));
  }

  @Test
  void theSlowestPacketIsRecordedFromEndToEnd() {
    assertThat(profile.slowest().cycles()).isEqualTo(profile.result().latencyCycles().max());
    assertThat(profile.latencies().stream().mapToLong(RunProfile.Bin::packets).sum())
        .isEqualTo(3000);
    assertThat(profile.events())
        .filteredOn(event -> event.packet() == profile.slowest().packet())
        .map(TraceEvent::block)
        .startsWith("ingress")
        .endsWith("egress");
  }
}
