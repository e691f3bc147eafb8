package dev.matchline.net;

/**
 * Where a packet is going, in both of the forms that engines look up.
 *
 * @param id the number under which the simulator remembers its work. It always stands for this
 *     destination, within one stream of packets. Numbers count up from 0 in order of first use, or
 *     down from -1 for destinations that are not expected again.
 * @param name what an exact-match engine looks up: the prefix that stands for the destination
 * @param address what a longest-prefix engine looks up: a full address inside the name
 */
public record Destination(long id, Prefix name, Prefix address) {}
