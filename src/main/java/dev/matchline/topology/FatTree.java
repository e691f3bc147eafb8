package dev.matchline.topology;

import dev.matchline.spec.Key;
import dev.matchline.spec.KeyException;

/**
 * The three-level fat-tree of k-port switches: k pods, each of k/2 edge and k/2 aggregation
 * switches, under (k/2)^2 core switches.
 */
public record FatTree(
    @Key(doc = "The ports of each switch, k, which is even.", byDefault = "8", min = 2, max = 128)
        int ports)
    implements TopologyConfig {
  public FatTree {
    if (ports % 2 != 0) {
      throw new KeyException("ports", "expected an even number, found " + ports);
    }
  }

  @Override
  public Topology build() {
    int half = ports / 2;
    int cores = half * half;
    int level = ports * half;
    var tree = new Generated();
    for (int aggregation = 0; aggregation < level; aggregation++) {
      int rank = aggregation % half;
      int firstEdgeOfPod = cores + level + aggregation - rank;
      for (int i = 0; i < half; i++) {
        tree.link(cores + aggregation, rank * half + i);
        tree.link(cores + aggregation, firstEdgeOfPod + i);
      }
    }
    return tree.build("fat-tree", cores + 2 * level, level);
  }
}
