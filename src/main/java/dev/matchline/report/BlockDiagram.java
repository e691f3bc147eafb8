package dev.matchline.report;

import dev.matchline.experiment.RunProfile;
import dev.matchline.sim.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out a run's blocks along the way that most packets took, and below it the slowest one's. */
final class BlockDiagram {
  /** Where a box is. */
  private record Place(int column, int row) {}

  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Set<Chart.Arrow> arrows = new LinkedHashSet<>();

  private BlockDiagram() {}

  static Chart.Diagram of(RunProfile profile) {
    var diagram = new BlockDiagram();
    List<Journey> journeys = Journey.allOf(profile.events());
    var ways = new LinkedHashMap<List<List<String>>, Integer>();
    journeys.stream()
        .filter(Journey::isWhole)
        .forEach(journey -> ways.merge(journey.firstVisits(), 1, Integer::sum));
    ways.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(usual -> diagram.follow(usual.getKey()));
    journeys.stream()
        .filter(journey -> journey.packet() == profile.slowest().packet())
        .forEach(slowest -> diagram.follow(slowest.firstVisits()));
    return diagram.loadedBy(profile.loads());
  }

  /** Places the blocks of a way that have no place yet, below all others, and joins them up. */
  private void follow(List<List<String>> steps) {
    Set<String> known = Set.copyOf(places.keySet());
    int top = rows();
    for (int column = 0; column < steps.size(); column++) {
      int row = top;
      for (String block : steps.get(column)) {
        if (!known.contains(block)) {
          places.put(block, new Place(column, row++));
        }
        for (String from : column == 0 ? List.<String>of() : steps.get(column - 1)) {
          if (!known.contains(block) || !known.contains(from)) {
            arrows.add(new Chart.Arrow(from, block));
          }
        }
      }
    }
  }

  private Chart.Diagram loadedBy(List<RunProfile.Load> loads) {
    var shares = new HashMap<String, Double>();
    int bottom = rows();
    int column = 0;
    for (RunProfile.Load load : loads) {
      String name = Scope.lastName(load.block());
      shares.merge(name, load.utilization(), Math::max);
      if (!places.containsKey(name)) {
        places.put(name, new Place(column++, bottom));
      }
    }
    var boxes = new ArrayList<Chart.Box>();
    places.forEach(
        (name, at) -> {
          double share = shares.getOrDefault(name, 0.0);
          boxes.add(
              new Chart.Box(
                  name,
                  at.column(),
                  at.row(),
                  shares.containsKey(name) ? Figures.percent(share) : "",
                  share));
        });
    return new Chart.Diagram("Utilization", boxes, List.copyOf(arrows));
  }

  private int rows() {
    return places.values().stream().mapToInt(place -> place.row() + 1).max().orElse(0);
  }
}
