package dev.matchline.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FailoverTest {
  private static final Failover FAILOVER = new Failover(List.of(0, 2), List.of(1, 3, 4));
  private static final Prefix PREFIX = Prefix.ipv4(0, 8);

  @Test
  void aRouteKeepsItsOtherPathsEvenIfTheyWillFail() {
    assertThat(FAILOVER.without(new Route(PREFIX, NextHops.of(0, 2), 9), 0))
        .isEqualTo(new Route(PREFIX, NextHops.of(2), 9));
  }

  @Test
  void aRouteThatLosesItsLastPathTakesItsBackup() {
    assertThat(FAILOVER.without(new Route(PREFIX, NextHops.of(2), 9), 2))
        .isEqualTo(new Route(PREFIX, NextHops.of(FAILOVER.backupOf(PREFIX)), 9));
  }

  @Test
  void aRouteOnOtherLinksStays() {
    var route = new Route(PREFIX, NextHops.of(1, 3), 9);

    assertThat(FAILOVER.without(route, 0)).isEqualTo(route);
  }

  @Test
  void backupsAreSpreadEvenlyOverTheSafeLinks() {
    Map<Integer, Long> routes =
        IntStream.range(0, 9000)
            .mapToObj(address -> Prefix.ipv4(address, 32))
            .collect(Collectors.groupingBy(FAILOVER::backupOf, Collectors.counting()));

    assertThat(routes).containsOnlyKeys(1, 3, 4);
    assertThat(routes.values())
        .allSatisfy(count -> assertThat(count).isCloseTo(3000, within(180L)));
  }
}
