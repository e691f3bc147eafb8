package dev.matchline.energy;

/**
 * The dynamic energy of one action.
 *
 * @param model names where the figure comes from
 */
public record Price(double nanojoules, String model) {}
