package dev.matchline.dram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.spec.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerTest {
  private record Request(int number, long address, boolean isWrite, long arrival) {}

  /** A controller that has served some requests, and all that it said. */
  private static final class Replay implements Controller.Listener<Request> {
    final List<Issued> commands = new ArrayList<>();
    final Map<Request, Issued> bursts = new LinkedHashMap<>();
    final Controller<Request> controller;

    Replay(Rank rank, PagePolicy page, List<Request> requests, boolean skips) {
      controller = new Controller<>(rank, page, 32, this);
      for (Request request : requests) {
        if (skips) {
          controller.advanceTo(request.arrival);
        }
        while (controller.now() < request.arrival || !controller.canAdmit()) {
          controller.tick();
        }
        controller.admit(request.address, request.isWrite, request);
      }
      while (controller.isBusy()) {
        controller.tick();
      }
    }

    @Override
    public void served(Command kind, int bank, int row, Request request) {
      var command = new Issued(controller.now(), kind, bank, row);
      commands.add(command);
      if (command.kind() == (request.isWrite ? Command.WRITE : Command.READ)) {
        assertThat(bursts.put(request, command)).isNull();
      }
    }

    @Override
    public void maintained(Command kind, int bank, int row) {
      commands.add(new Issued(controller.now(), kind, bank, row));
    }
  }

  @Property(seed = "1", tries = 80)
  void everyCommandStreamKeepsTheTiming(
      @ForAll long seed, @ForAll Part part, @ForAll PagePolicy page) {
    var random = new Random(seed);
    Rank rank = anyRank(random, part);
    List<Request> requests = anyRequests(random, rank);

    var replay = new Replay(rank, page, requests, false);

    boolean isDdr4 = part == Part.DDR4_2400;
    assertThat(TimingChecker.check(replay.commands, rank.timing(), isDdr4 ? 4 : 8, page)).isEmpty();
    var latest = new HashMap<Long, Integer>();
    assertThat(replay.bursts).hasSameSizeAs(requests);
    replay.bursts.forEach(
        (request, command) -> {
          long above = request.address >> 13;
          assertThat(command.bank())
              .isEqualTo(isDdr4 ? (above & 3) * 4 + ((above >> 2) & 3) : above & 7);
          assertThat(command.row()).isEqualTo(above >> (isDdr4 ? 4 : 3));
          assertThat(request.number).isGreaterThan(latest.getOrDefault(request.address, -1));
          latest.put(request.address, request.number);
        });
  }

  /** Shows that the checker can fail, and that the controller waits no longer than it must. */
  @ParameterizedTest
  @CsvSource({
    "3, tRCD",
    "4, tRP",
    "5, tRAS",
    "6, tRTP",
    "7, tWR",
    "8, tCCD_S",
    "9, tCCD_L",
    "10, tRRD_S",
    "11, tRRD_L",
    "12, tFAW",
    "13, tWTR_S",
    "14, tWTR_L",
    "15, tRTRS",
    "16, tRFC"
  })
  void theStreamBreaksAnyTimingThatIsOneCycleLonger(int index, String rule) {
    int[] values = {830, 17, 12, 17, 17, 39, 9, 18, 4, 6, 4, 6, 26, 3, 9, 1, 420, 1500};
    var rank = new Rank(Part.DDR4_2400, timing(values));
    var random = new Random(1);
    // A flood, and then a steady flow.
    List<Request> requests =
        IntStream.range(0, 1500)
            .mapToObj(
                n ->
                    new Request(
                        n, random.nextInt(1 << 19), random.nextInt(3) == 0, n < 700 ? 0 : 20L * n))
            .toList();
    var replay = new Replay(rank, PagePolicy.OPEN, requests, false);

    values[index]++;

    assertThat(TimingChecker.check(replay.commands, timing(values), 4, PagePolicy.OPEN))
        .containsExactly(rule);
  }

  @Property(seed = "2", tries = 40)
  void skippingIdleSpellsChangesNothing(
      @ForAll long seed, @ForAll Part part, @ForAll PagePolicy page) {
    var random = new Random(seed);
    Rank rank = anyRank(random, part);
    List<Request> requests = anyRequests(random, rank);

    var plain = new Replay(rank, page, requests, false);
    var skipping = new Replay(rank, page, requests, true);

    assertThat(skipping.bursts).isEqualTo(plain.bursts);
    assertThat(skipping.controller.activeCycles()).isEqualTo(plain.controller.activeCycles());
    for (Command kind : Command.values()) {
      assertThat(skipping.controller.issued(kind))
          .isEqualTo(plain.commands.stream().filter(command -> command.kind() == kind).count());
    }
  }

  @Test
  void aRowIsActiveFromItsActivateUntilARefreshClosesIt() {
    Rank rank = Part.DDR4_2400.rank();
    int due = rank.timing().trefi();
    var replay = new Replay(rank, PagePolicy.OPEN, List.of(new Request(0, 0, false, 100)), true);

    replay.controller.advanceTo(3L * due + 1);

    // The request takes a cycle to reach its bank's queue.
    assertThat(replay.controller.activeCycles()).isEqualTo(due - 101);
    assertThat(replay.commands)
        .contains(
            new Issued(due, Command.PRECHARGE, 0, 0),
            new Issued(due + rank.timing().trp(), Command.REFRESH, 0, 0));
    assertThat(replay.controller.issued(Command.REFRESH)).isEqualTo(3);
  }

  /** tRAS and tRTP are so short here that the row could close after any read. */
  @Test
  void youngerHitsPassAConflictUntilTheirRowHasBeenUsedFourTimes() {
    var rank =
        new Rank(
            Part.DDR4_2400,
            timing(new int[] {830, 17, 12, 17, 17, 18, 1, 18, 4, 6, 4, 6, 26, 3, 9, 1, 420, 9360}));
    List<Request> requests =
        IntStream.range(0, 7)
            .mapToObj(n -> new Request(n, n == 1 ? 1 << 17 : 64L * n, false, 0))
            .toList();

    var replay = new Replay(rank, PagePolicy.OPEN, requests, false);

    assertThat(replay.bursts.keySet())
        .extracting(Request::number)
        .containsExactly(0, 2, 3, 4, 1, 5, 6);
  }

  @Test
  void aTimeIsRoundedUpToCyclesOfTheGivenClock() {
    var given =
        new TimingConfig(
            Span.parse("2 ns"),
            Span.parse("30 ns"),
            Span.parse("30.001 ns"),
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null,
            null);

    DdrTiming timing = given.applyTo(Part.DDR4_2400).timing();

    assertThat(List.of(timing.tckPs(), timing.cl(), timing.cwl(), timing.trcd()))
        .containsExactly(2000, 15, 16, 17);
  }

  /** Eight chips at 1.2 V draw 43 mA with a row open and 34 mA without, for 0.83 ns a cycle. */
  @Test
  void backgroundEnergyDependsOnWhetherARowIsOpen() {
    assertThat(Part.DDR4_2400.rank().backgroundNj(1000, 300))
        .isCloseTo(8 * 1.2 * (300 * 43 + 700 * 34) * 0.83e-3, withinPercentage(1e-6));
  }

  @Test
  void aFullControllerAdmitsNothing() {
    var controller =
        new Controller<String>(
            Part.DDR4_2400.rank(), PagePolicy.OPEN, 3, (command, bank, row, tag) -> {});
    int admitted = 0;
    for (; controller.canAdmit(); controller.tick()) {
      controller.admit(0, false, "read");
      admitted++;
    }

    assertThat(admitted).isEqualTo(3 + 8);
    assertThatThrownBy(() -> controller.admit(0, false, "read")).hasMessageContaining("no burst");
  }

  /** Half are rated. The others have any timing, and refresh as often as is allowed. */
  private static Rank anyRank(Random random, Part part) {
    if (random.nextBoolean()) {
      return part.rank();
    }
    int[] values = random.ints(18, 0, random.nextBoolean() ? 4 : 40).toArray();
    values[17] = timing(values).leastRefreshInterval();
    return new Rank(part, timing(values));
  }

  /** Floods and lulls, over few enough addresses that hits and conflicts are common. */
  private static List<Request> anyRequests(Random random, Rank rank) {
    long[] addresses = random.longs(1 + random.nextInt(60)).map(a -> a & 0x7_e0c0L).toArray();
    double writes = random.nextInt(5) / 4.0;
    int gap = 1 << random.nextInt(7);
    var requests = new ArrayList<Request>();
    long arrival = 0;
    for (int number = 0; number < 400; number++) {
      arrival += random.nextInt(random.nextInt(100) == 0 ? 4 * rank.timing().trefi() : gap);
      long address = addresses[random.nextInt(addresses.length)];
      requests.add(new Request(number, address, random.nextDouble() < writes, arrival));
    }
    return requests;
  }

  private static DdrTiming timing(int[] v) {
    return new DdrTiming(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14], v[15], v[16], v[17]);
  }
}
