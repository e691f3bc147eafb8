package dev.matchline.experiment;

/** A summary of times in cycles. All figures are 0 if there were none. */
public record Distribution(long min, double mean, long p50, long p99, long max) {}
