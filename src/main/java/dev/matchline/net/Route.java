package dev.matchline.net;

/**
 * Where to send the packets for a prefix.
 *
 * @param domain numbers the administration that owns the prefix, such as its origin AS
 */
public record Route(Prefix prefix, NextHops nextHops, int domain) {}
