package dev.matchline.topology;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The connected parts of a graph. */
final class Parts {
  private Parts() {}

  /** Returns the switches of each part, with the parts in the order of their first switches. */
  static List<IntList> of(Graph graph) {
    var parts = new ArrayList<IntList>();
    var seen = new BitSet();
    for (int start = 0; start < graph.switches(); start = seen.nextClearBit(start)) {
      var part = IntArrayList.of(start);
      seen.set(start);
      for (int i = 0; i < part.size(); i++) {
        int node = part.getInt(i);
        for (int port = graph.firstPort(node); port < graph.endPort(node); port++) {
          int other = graph.neighbour(port);
          if (!seen.get(other)) {
            seen.set(other);
            part.add(other);
          }
        }
      }
      parts.add(part);
    }
    return parts;
  }
}
