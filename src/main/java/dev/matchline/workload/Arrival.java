package dev.matchline.workload;

/** When the packets of a capture arrive. */
public enum Arrival {
  /** Evenly, at the traffic's load. */
  BACK_TO_BACK,
  /** As they were seen. */
  TIMESTAMP
}
