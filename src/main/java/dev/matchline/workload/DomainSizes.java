package dev.matchline.workload;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides routes among domains as the Internet does: most are tiny and a few are huge.
 *
 * <p>The share of domains with at least k routes is {@code k^-0.88 / (1 + (k - 1) / 115)}, a curve
 * fitted to the /24s of each origin AS in the RouteViews table of 1 May 2008. Sizes are read off
 * the curve and not drawn from it, as one lucky draw from so long a tail would bend a whole table.
 */
final class DomainSizes {
  private static final double EXPONENT = 0.88;
  private static final double KNEE = 115;

  /** The power of each size from 1, which is slow to work out. */
  private final List<Double> powers = new ArrayList<>();

  private DomainSizes() {}

  /** Returns the domain of each of so many routes. Domain 0 is the largest. */
  static int[] assign(int routes) {
    return new DomainSizes().divide(routes);
  }

  private int[] divide(int routes) {
    int domains = mostDomainsWithin(routes);
    var domainOfRoute = new IntArrayList(routes);
    for (int size = 1; atLeast(size, domains) > 0; size++) {
      IntStream.range(0, atLeast(size, domains)).forEach(domainOfRoute::add);
    }
    // The few routes that rounding leaves over get a domain each.
    while (domainOfRoute.size() < routes) {
      domainOfRoute.add(domains++);
    }
    return domainOfRoute.toIntArray();
  }

  private int mostDomainsWithin(int routes) {
    int domains = 0;
    for (int step = Integer.highestOneBit(routes); step > 0; step /= 2) {
      if (routesOf(domains + step) <= routes) {
        domains += step;
      }
    }
    return domains;
  }

  private long routesOf(int domains) {
    return IntStream.iterate(1, size -> size + 1)
        .mapToLong(size -> atLeast(size, domains))
        .takeWhile(count -> count > 0)
        .sum();
  }

  /** Returns how many of so many domains have at least this size. */
  private int atLeast(int size, int domains) {
    while (powers.size() < size) {
      powers.add(StrictMath.pow(powers.size() + 1, -EXPONENT));
    }
    return (int) Math.round(domains * powers.get(size - 1) / (1 + (size - 1) / KNEE));
  }
}
