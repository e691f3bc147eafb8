package dev.matchline.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.dram.PagePolicy;
import dev.matchline.dram.TimingConfig;
import dev.matchline.sim.Channel;
import dev.matchline.sim.TraceEvent;
import dev.matchline.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BankedCoreTest {
  private record Access(long address, int bytes, boolean isWrite, long packet)
      implements DramAccess {
    @Override
    public void perform() {}
  }

  private final Bench bench = new Bench();
  private final Dram dram =
      bench.chip.dram(
          bench.scope,
          new DramConfig(
              DramConfig.Model.DDR3_1600,
              new Span.Cycles(1),
              new Span.Cycles(1),
              8,
              PagePolicy.OPEN,
              32,
              TimingConfig.RATED));
  private final Channel<Access> client = dram.connect("client");

  /** Cycles 5, 105 and 205 of 4 ns start together with a memory cycle of 1.25 ns. */
  @Test
  void aClosedBankAHitAndAConflictTakeTheirTimeOnTheMemorysClock() {
    send(4, 0, 8).send(104, 64, 8).send(204, 1 << 16, 8);
    List<Long> answered = bench.drain(client.responses());

    bench.run();

    // 27, 16 and 38 memory cycles are 33.75, 20 and 47.5 ns.
    assertThat(answered).containsExactly(5L + 9, 105L + 5, 205L + 12);
  }

  @Test
  void answersKeepTheirOrderThoughALaterHitIsServedFirst() {
    send(0, 0, 8).send(100, 1 << 16, 8).send(101, 1 << 13, 8);
    var answers = new ArrayList<Long>();
    bench.repeat(
        3,
        0,
        () -> client.responses().hasArrived() && answers.add(client.responses().take().packet()));

    bench.runTraced();

    assertThat(bench.events)
        .filteredOn(event -> event.event().equals("read"))
        .map(TraceEvent::packet)
        .containsExactly(0L, 101L, 100L);
    assertThat(answers).containsExactly(0L, 100L, 101L);
  }

  @Test
  void anAccessMovesEveryBurstThatItTouchesAndAddressesWrap() {
    bench.at(0, () -> client.request(new Access(60, 6400, true, 0)));
    send(1, 1L << 32, 64);
    bench.drain(client.responses());

    bench.runTraced();

    assertThat(Bench.counts(dram))
        .isEqualTo(Map.of("writes", 101L, "reads", 1L, "activates", 1L, "row_hits", 101L));
    bench.assertEventsAccountForTheEnergyOf(dram);
  }

  @Test
  void fiveIdleMinutesAreSkippedAndPaidFor() {
    send(0, 0, 8).send(75_000_000_000L, 0, 8);
    bench.drain(client.responses());

    bench.run();

    // A refresh has closed the row.
    assertThat(Bench.counts(dram)).containsEntry("activates", 2L);
    assertThat(dram.leakage().milliwatts())
        .isCloseTo(8 * 1.35 * (32 + (235 - 38) * 208.0 / 6240), withinPercentage(1e-4));
  }

  private BankedCoreTest send(long cycle, long address, int bytes) {
    bench.at(cycle, () -> client.request(new Access(address, bytes, false, cycle)));
    return this;
  }
}
