package dev.matchline.topology;

/** Where a topology comes from: a file or a generator. */
public interface TopologyConfig {
  /** Reads or generates the topology, which has at least one link. */
  Topology build();
}
