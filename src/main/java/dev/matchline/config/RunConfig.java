package dev.matchline.config;

import dev.matchline.engine.EngineConfig;
import dev.matchline.spec.Frequency;
import dev.matchline.spec.Key;
import dev.matchline.spec.ProcessNode;
import dev.matchline.workload.WorkloadConfig;

/** The config of one run. */
public record RunConfig(
    @Key(doc = "Seeds every random choice.", byDefault = "1") long seed,
    @Key(doc = "The one clock of all blocks.", byDefault = "250 MHz") Frequency clock,
    @Key(doc = "The process that prices energy.", byDefault = "65 nm") ProcessNode technology,
    @Key(doc = "The design to simulate.") EngineConfig engine,
    @Key(doc = "Its routes, traffic and updates.") WorkloadConfig workload) {}
