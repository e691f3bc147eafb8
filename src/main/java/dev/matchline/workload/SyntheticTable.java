package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import dev.matchline.net.Route;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.KeyException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;

/** Makes up a table of IPv4 prefixes of one length, in address order, with realistic domains. */
final class SyntheticTable {
  private static final int USUAL_LENGTH = 24;
  private static final int MIXING_ROUNDS = 4;

  private SyntheticTable() {}

  static RouteTable make(int count, RoutesConfig config, Seeds seeds) {
    int length = Objects.requireNonNullElse(config.onlyLength(), USUAL_LENGTH);
    if (length > Family.IPV4.maxLength()) {
      throw new KeyException(
          "workload.routes.only_length", "a synthetic table is IPv4, so expected at most 32");
    }
    if (count > 1L << length) {
      throw new KeyException(
          "workload.routes.synthetic",
          "expected at most "
              + (1L << length)
              + ", the number of IPv4 prefixes of length "
              + length);
    }
    var spread = new NextHopSpread(config);
    long[] networks = distinctNumbers(count, length, seeds.stream("synthetic prefixes"));
    int[] domains = Shuffle.inPlace(DomainSizes.assign(count), seeds.stream("synthetic domains"));
    var routes = new ArrayList<Route>(count);
    for (int i = 0; i < count; i++) {
      Prefix prefix = Prefix.ipv4((int) (networks[i] << (32 - length)), length);
      routes.add(new Route(prefix, spread.of(Integer.toString(domains[i])), domains[i]));
    }
    return new RouteTable(routes, config.nextHops(), List.of());
  }

  /**
   * Returns random numbers of so many bits, in ascending order. They are the images of 0, 1, 2, ...
   * under steps that can each be undone, so none repeats, however few are left to choose from.
   */
  private static long[] distinctNumbers(int count, int bits, PseudoRandomGenerator random) {
    long mask = (1L << bits) - 1;
    long[] numbers = LongStream.range(0, count).toArray();
    for (int round = 0; round < MIXING_ROUNDS; round++) {
      long odd = random.nextLong() | 1;
      long offset = random.nextLong();
      for (int i = 0; i < count; i++) {
        long mixed = (numbers[i] * odd + offset) & mask;
        numbers[i] = mixed ^ (mixed >>> (bits / 2 + 1));
      }
    }
    Arrays.sort(numbers);
    return numbers;
  }
}
