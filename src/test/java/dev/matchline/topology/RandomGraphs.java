package dev.matchline.topology;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Small connected graphs with whole weights, so that many paths tie. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Returns a random tree with up to so many further links. */
  public static Topology connected(int switches, int furtherLinks, int heaviest, Random random) {
    var links = new LinkedHashMap<Integer, WeightedLink>();
    for (int i = 1; i < switches + furtherLinks; i++) {
      int to = i < switches ? i : 1 + random.nextInt(switches - 1);
      int from = random.nextInt(to);
      links.putIfAbsent(
          from * switches + to, new WeightedLink(from, to, 1 + random.nextInt(heaviest)));
    }
    return of(switches, List.copyOf(links.values()));
  }

  public static Topology of(int switches, List<WeightedLink> links) {
    IntList all = IntList.of(IntStream.range(0, switches).toArray());
    return new Topology("test", new Graph(switches, links), all, List.of());
  }
}
