package dev.matchline.workload;

import dev.matchline.spec.Key;
import java.util.List;

/** What an engine is given: a table, packets to look up in it, and changes to it. */
public record WorkloadConfig(
    @Key(doc = "The initial routing table.") RoutesConfig routes,
    @Key(doc = "The packets that are offered.") TrafficConfig traffic,
    @Key(doc = "The changes to the table during the run.") UpdatesConfig updates,
    @Key(doc = "The links that go down during the run.") List<LinkFailureConfig> linkFailures) {}
