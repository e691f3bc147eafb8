package dev.matchline.workload;

import dev.matchline.net.NextHops;
import dev.matchline.spec.Key;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the initial table comes from, and how what it leaves unsaid is filled in. */
public record RoutesConfig(
    @Key(doc = "A routing table as text, gzipped or not.", oneOf = "source") @Nullable Path file,
    @Key(
            doc = "The number of routes in a made-up IPv4 table.",
            byDefault = "150000",
            min = 1,
            max = 1 << 24,
            oneOf = "source")
        @Nullable Integer synthetic,
    @Key(doc = "Keeps only prefixes of this length, or sets the length of synthetic ones.", min = 0)
        @Nullable Integer onlyLength,
    @Key(
            doc = "The number of next hops to make up where the table has none.",
            byDefault = "16",
            min = 1,
            max = NextHops.LIMIT)
        int nextHops,
    @Key(
            doc = "The share of domains that get two next hops where next hops are made up.",
            byDefault = "0",
            min = 0,
            max = 1)
        double multipath,
    @Key(doc = "What follows the prefix on each line of the file.", byDefault = "auto")
        SecondColumn secondColumn) {}
