package dev.matchline.workload;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import dev.matchline.sim.Seeds;
import dev.matchline.spec.KeyException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Makes up the prefixes of a synthetic table: distinct, evenly spread and in address order. */
final class SyntheticPrefixes {
  private static final String ONLY_LENGTH = "workload.routes.only_length";
  private static final int USUAL_LENGTH = 24;
  private static final int MIXING_ROUNDS = 4;

  private SyntheticPrefixes() {}

  static List<Prefix> make(int count, RoutesConfig config, Seeds seeds) {
    PseudoRandomGenerator random = seeds.stream("synthetic prefixes");
    return switch (config.addresses()) {
      case IPV4 -> ipv4(count, config, random);
      case MAC -> inVlans(mac(count, config, random), config.vlans(), seeds);
    };
  }

  private static List<Prefix> ipv4(int count, RoutesConfig config, PseudoRandomGenerator random) {
    int length = Objects.requireNonNullElse(config.onlyLength(), USUAL_LENGTH);
    if (config.vlans() > 0) {
      throw new KeyException("workload.routes.vlans", "needs addresses: mac");
    }
    if (length > Family.IPV4.maxLength()) {
      throw new KeyException(ONLY_LENGTH, "the synthetic table is IPv4, so expected at most 32");
    }
    if (count > 1L << length) {
      throw new KeyException(
          "workload.routes.synthetic",
          "expected at most "
              + (1L << length)
              + ", the number of IPv4 prefixes of length "
              + length);
    }
    return Arrays.stream(distinctNumbers(count, length, random))
        .mapToObj(network -> Prefix.ipv4((int) (network << (32 - length)), length))
        .toList();
  }

  private static List<Prefix> mac(int count, RoutesConfig config, PseudoRandomGenerator random) {
    int length = Family.MAC.maxLength();
    if (config.onlyLength() != null && config.onlyLength() != length) {
      throw new KeyException(ONLY_LENGTH, "expected 48, the length of a MAC address, or no value");
    }
    // The upper bits move aside for the group bit, which is 0 in a unicast address.
    long lower = Addresses.GROUP_BIT - 1;
    return Arrays.stream(distinctNumbers(count, length - 1, random))
        .mapToObj(number -> Addresses.mac((number & ~lower) << 1 | (number & lower)))
        .toList();
  }

  /** Deals the addresses out to VLANs like shuffled cards, so that all get the same number. */
  private static List<Prefix> inVlans(List<Prefix> addresses, int vlans, Seeds seeds) {
    if (vlans == 0) {
      return addresses;
    }
    int[] turns =
        Shuffle.inPlace(
            IntStream.range(0, addresses.size()).toArray(), seeds.stream("synthetic vlans"));
    return IntStream.range(0, turns.length)
        .mapToObj(i -> addresses.get(i).inVlan(1 + turns[i] % vlans))
        .toList();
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
