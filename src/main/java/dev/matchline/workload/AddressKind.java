package dev.matchline.workload;

/** The kind of address in a synthetic table. */
public enum AddressKind {
  /** IPv4 prefixes of one length. */
  IPV4,
  /** Unicast Ethernet addresses. */
  MAC
}
