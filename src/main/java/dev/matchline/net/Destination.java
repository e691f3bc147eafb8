package dev.matchline.net;

/**
 * Where a packet is going, in both of the forms that engines look up.
 *
 * @param id a small number that few other destinations share, under which the simulator remembers
 *     its work; a source hands out the same object whenever a destination comes again
 * @param name what an exact-match engine looks up: the prefix that stands for the destination
 * @param address what a longest-prefix engine looks up: a full address inside the name
 */
public record Destination(int id, Prefix name, Prefix address) {}
