package dev.matchline.topology;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A network as it was read or generated, with parallel edges merged.
 *
 * @param format the format of the file, or the name of the generator
 * @param edgeSwitches those that hosts attach to
 * @param notes what was merged or left out, and why
 */
public record Topology(String format, Graph graph, IntList edgeSwitches, List<String> notes) {
  public int nodes() {
    return graph.switches();
  }

  /** Returns the number of distinct pairs of nodes that are joined. */
  public int links() {
    return graph.links().size();
  }

  /** Returns what shortest-path routing uses: the largest part, without its idle links. */
  public Topology inUse() {
    return largestPart().withoutIdleLinks();
  }

  private Topology largestPart() {
    List<IntList> parts = Parts.of(graph);
    if (parts.size() == 1) {
      return this;
    }
    IntList largest = parts.stream().reduce((a, b) -> b.size() > a.size() ? b : a).orElseThrow();
    int[] numbers = new int[nodes()];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < largest.size(); i++) {
      numbers[largest.getInt(i)] = i;
    }
    List<WeightedLink> kept =
        graph.links().stream()
            .filter(link -> numbers[link.from()] >= 0)
            .map(link -> new WeightedLink(numbers[link.from()], numbers[link.to()], link.weight()))
            .toList();
    int[] edge = edgeSwitches.intStream().map(node -> numbers[node]).filter(n -> n >= 0).toArray();
    String note =
        String.format(
            Locale.ROOT,
            "The topology is disconnected. Of its %,d parts the largest is used: %,d of %,d nodes.",
            parts.size(),
            largest.size(),
            nodes());
    return new Topology(format, new Graph(largest.size(), kept), IntList.of(edge), notesAnd(note));
  }

  private Topology withoutIdleLinks() {
    Graph active = IdleLinks.removeFrom(graph);
    int idle = links() - active.links().size();
    if (idle == 0) {
      return this;
    }
    String note =
        String.format(Locale.ROOT, "Links left out because a detour is shorter: %,d.", idle);
    return new Topology(format, active, edgeSwitches, notesAnd(note));
  }

  private List<String> notesAnd(String note) {
    return Stream.concat(notes.stream(), Stream.of(note)).toList();
  }
}
