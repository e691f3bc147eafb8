package dev.matchline.workload;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import com.dynatrace.hash4j.random.PseudoRandomGeneratorProvider;
import dev.matchline.net.NextHops;
import dev.matchline.net.Prefix;
import dev.matchline.spec.KeyException;
import java.util.HashMap;
import java.util.Map;

/** Makes up next hops by a hash that takes no seed, so that a file gives one table in every run. */
final class NextHopSpread {
  private static final Hasher64 HASHER = Hashing.komihash5_0();

  private final int nextHops;
  private final double multipath;
  private final PseudoRandomGenerator random =
      PseudoRandomGeneratorProvider.splitMix64_V1().create(0);
  private final Map<Integer, NextHops> sets = new HashMap<>();

  NextHopSpread(RoutesConfig config) {
    nextHops = config.nextHops();
    multipath = config.multipath();
    if (multipath > 0 && nextHops < 2) {
      throw new KeyException("workload.routes.multipath", "needs next_hops of at least 2");
    }
  }

  /** Returns the next hops of all routes from an origin. */
  NextHops of(String origin) {
    return ofHash(HASHER.hashCharsToLong(origin));
  }

  /** Returns the next hops of a prefix that has no origin. */
  NextHops of(Prefix prefix) {
    return ofHash(prefix.hash(0));
  }

  private NextHops ofHash(long hash) {
    random.reset(hash);
    int first = random.uniformInt(nextHops);
    int second =
        random.nextDouble() < multipath
            ? (first + 1 + random.uniformInt(nextHops - 1)) % nextHops
            : first;
    int pair = Math.min(first, second) * NextHops.LIMIT + Math.max(first, second);
    return sets.computeIfAbsent(pair, unused -> NextHops.of(first, second));
  }
}
