package dev.matchline.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.matchline.sim.Channel;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DramTest {
  private record Access(long address, int bytes, boolean isWrite, List<Long> performed)
      implements DramAccess {
    @Override
    public long packet() {
      return Scope.NO_PACKET;
    }

    @Override
    public void perform() {
      performed.add(address);
    }
  }

  private final Bench bench = new Bench();
  private final List<Long> performed = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 7", "20 ns, 5", "21 ns, 6"})
  void answersALatencyAfterTheCycleThatARequestTakesToReachIt(String latency, long cycles) {
    Channel<Access> client = dram(latency, 1, 8).connect("client");
    bench.at(10, () -> client.request(read(0, 64)));
    List<Long> answered = bench.drain(client.responses());

    bench.run();

    assertThat(answered).containsExactly(10 + 1 + cycles);
  }

  /** Little's law: min(1 / interval, in flight / latency) accesses a cycle. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "10, 1, 1", "10, 1, 4", "10, 1, 10", "10, 1, 20", "10, 3, 2", "10, 3, 5"})
  void throughputIsBoundByTheIntervalOrTheAccessesInFlight(
      int latency, int interval, int inFlight) {
    Channel<Access> client = dram(Integer.toString(latency), interval, inFlight).connect("client");
    flood(client, 101, 0);
    List<Long> answered = bench.drain(client.responses());

    bench.run();

    assertThat(100.0 / (double) (answered.get(100) - answered.get(0)))
        .isCloseTo(Math.min(1.0 / interval, (double) inFlight / latency), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "64, 1", "65, 2", "256, 4"})
  void anAccessHoldsThePortForEachOfItsBursts(int bytes, long bursts) {
    Dram dram = dram("10", 3, 8);
    Channel<Access> client = dram.connect("client");
    bench.at(0, () -> client.request(new Access(0, bytes, true, performed)));
    bench.at(1, () -> client.request(read(0, 64)));
    List<Long> answered = bench.drain(client.responses());

    bench.runTraced();

    assertThat(answered).containsExactly(1 + (bursts - 1) * 3 + 10, 1 + bursts * 3 + 10);
    assertThat(Bench.counts(dram)).isEqualTo(Map.of("writes", bursts, "reads", 1L));
    bench.assertEventsAccountForTheEnergyOf(dram);
  }

  @Test
  void clientsTakeTurns() {
    Dram dram = dram("4", 1, 2);
    for (int number = 0; number < 3; number++) {
      Channel<Access> client = dram.connect("client" + number);
      flood(client, number == 1 ? 2 : 4, number);
      bench.drain(client.responses());
    }

    bench.run();

    assertThat(performed).containsExactly(0L, 1L, 2L, 0L, 1L, 2L, 0L, 2L, 0L, 2L);
  }

  @Test
  void aClientThatTakesNoAnswersIsStoppedAndLosesNone() {
    Channel<Access> client = dram("2", 1, 3).connect("client");
    List<Long> sent = flood(client, 20, 0);
    List<Long> answered = bench.drain(client.responses(), 1000);

    bench.run();

    // Each of the two links holds two, and the DRAM three.
    assertThat(sent).filteredOn(cycle -> cycle < 1000).hasSize(2 + 3 + 2);
    assertThat(answered).hasSize(20);
    assertThat(performed).hasSize(20);
  }

  @Test
  void showsHowManyAccessesAreInFlight() {
    Channel<Access> client = dram("5", 1, 8).connect("client");
    flood(client, 2, 128);
    bench.drain(client.responses());

    bench.runTraced();

    assertThat(bench.signal("address")).isEqualTo(Map.of(1L, 128L, 2L, 128L));
    assertThat(bench.signal("done")).isEqualTo(Map.of(6L, 1L, 7L, 1L));
    assertThat(bench.signal("in_flight")).isEqualTo(Map.of(1L, 1L, 2L, 2L, 6L, 1L, 7L, 0L));
  }

  @Test
  void utilizationIsTheShareOfItsRoomThatAccessesHeld() {
    Dram dram = dram("10", 1, 4);
    Channel<Access> client = dram.connect("client");
    flood(client, 2, 0);
    bench.drain(client.responses());
    bench.at(99, bench.circuit.clock()::stir);

    bench.run();

    assertThat(dram.utilization()).isCloseTo(2 * 10 / (4 * 100.0), within(1e-12));
  }

  @Test
  void regionsStartAtABurst() {
    Dram dram = dram("1", 1, 1);

    assertThat(LongStream.of(1, 64, 65, 1).map(dram::allocate))
        .containsExactly(0L, 64L, 128L, 256L);
  }

  @Test
  void standbyIsPaidForTheShareOfTheRankThatIsReserved() {
    Dram dram = dram("1", 1, 1);
    dram.allocate(1L << 30);

    assertThat(dram.leakage().milliwatts())
        .isCloseTo(1.2 * (34 + (250 - 43) * 420.0 / 9360), within(1e-9));
  }

  @Test
  void refusesAnAccessOfNoBytes() {
    Channel<Access> client = dram("1", 1, 1).connect("client");
    bench.at(0, () -> client.request(read(0, 0)));

    assertThatThrownBy(bench::run).hasMessage("block cannot move 0 bytes");
  }

  private Dram dram(String latency, int interval, int inFlight) {
    var config = DramConfig.fixed(Span.parse(latency), new Span.Cycles(interval), inFlight);
    return bench.chip.dram(bench.scope, config);
  }

  private Access read(long address, int bytes) {
    return new Access(address, bytes, false, performed);
  }

  /** Sends reads as fast as they are taken, and returns the cycles in which they left. */
  private List<Long> flood(Channel<Access> client, int reads, long address) {
    return bench.repeat(
        reads,
        0,
        () -> {
          boolean hasRoom = client.canRequest();
          if (hasRoom) {
            client.request(read(address, 64));
          }
          return hasRoom;
        });
  }
}
