package dev.matchline.workload;

import dev.matchline.spec.Key;
import dev.matchline.spec.Rate;
import org.jspecify.annotations.Nullable;

/** The made-up churn of the table. */
public record UpdatesConfig(
    @Key(doc = "The updates that arrive in a second of simulated time.", byDefault = "0/s")
        Rate rate,
    @Key(
            doc = "The number of updates; auto is as many as arrive while traffic is offered.",
            byDefault = "auto",
            min = 0,
            max = UpdatesConfig.MOST)
        @Nullable Long count,
    @Key(
            doc = "The share of updates that are withdrawals; at most half, as routes come back.",
            byDefault = "0.1",
            min = 0,
            max = 0.5)
        double withdrawals,
    @Key(
            doc = "The share of routes that may be away from their initial state at once.",
            byDefault = "0.1",
            min = 0,
            max = 1)
        double unstable,
    @Key(
            doc =
                "The share of routes that are left out of the initial load and announced by the"
                    + " first updates.",
            byDefault = "0",
            min = 0,
            max = 1)
        double lateRoutes) {
  static final long MOST = 1_000_000_000_000_000L;
}
