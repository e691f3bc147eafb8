package dev.matchline.energy;

/**
 * The power that a block draws whether it works or not.
 *
 * @param model names where the figure comes from
 */
public record Leakage(double milliwatts, String model) {}
