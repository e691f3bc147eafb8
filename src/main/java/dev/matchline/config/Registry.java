package dev.matchline.config;

import dev.matchline.engine.EngineConfig;
import dev.matchline.engine.buffalo.BuffaloConfig;
import dev.matchline.engine.caesar.CaesarConfig;
import dev.matchline.engine.edgebloom.EdgeBloomConfig;
import dev.matchline.engine.hashtable.HashTableConfig;
import dev.matchline.engine.prefixbloom.PrefixBloomConfig;
import dev.matchline.engine.routecache.RouteCacheConfig;
import dev.matchline.engine.tcam.TcamEngineConfig;
import dev.matchline.topology.DataCentre;
import dev.matchline.topology.FatTree;
import dev.matchline.topology.TopologyConfig;
import dev.matchline.topology.TopologyFile;
import dev.matchline.topology.Tree;
import java.util.List;

/** Lists the engines and topologies that a config can name. A new engine is one line here. */
public final class Registry {
  public static final Choice<EngineConfig> ENGINES =
      Choice.of(EngineConfig.class)
          .with("caesar", CaesarConfig.class)
          .with("buffalo", BuffaloConfig.class)
          .with("prefix-bloom", PrefixBloomConfig.class)
          .with("hash-table", HashTableConfig.class)
          .with("tcam", TcamEngineConfig.class)
          .with("edge-bloom", EdgeBloomConfig.class)
          .with("route-cache", RouteCacheConfig.class);

  public static final Choice<TopologyConfig> TOPOLOGIES =
      Choice.of(TopologyConfig.class)
          .with("file", TopologyFile.class)
          .with("tree", Tree.class)
          .with("fat-tree", FatTree.class)
          .with("data-centre", DataCentre.class);

  /** Every section whose {@code type} key chooses a record. */
  public static final List<Choice<?>> CHOICES = List.of(ENGINES, TOPOLOGIES);

  private Registry() {}

  /** Returns the {@code engine.type} that names an engine. */
  public static String typeOf(EngineConfig engine) {
    return ENGINES.options().entrySet().stream()
        .filter(option -> option.getValue().isInstance(engine))
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
