package dev.matchline.topology;

import dev.matchline.spec.Key;

/**
 * The data centre of BUFFALO's section 4.3: a full mesh of core routers, each linked to every
 * switch in a full mesh of aggregation switches of its own.
 */
public record DataCentre(
    @Key(doc = "The core routers.", byDefault = "4", min = 1, max = 128) int cores,
    @Key(doc = "The aggregation switches under each.", byDefault = "21", min = 2, max = 128)
        int aggregation)
    implements TopologyConfig {
  @Override
  public Topology build() {
    var centre = new Generated();
    centre.mesh(0, cores);
    for (int core = 0; core < cores; core++) {
      int first = cores + core * aggregation;
      centre.mesh(first, first + aggregation);
      for (int i = 0; i < aggregation; i++) {
        centre.link(core, first + i);
      }
    }
    return centre.build("data-centre", cores * (1 + aggregation), cores * aggregation);
  }
}
