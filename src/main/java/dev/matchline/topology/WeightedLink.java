package dev.matchline.topology;

/** A two-way link between two switches, which are numbered from 0. */
public record WeightedLink(int from, int to, double weight) {}
