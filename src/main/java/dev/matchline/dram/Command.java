package dev.matchline.dram;

/**
 * What a controller tells the rank in one cycle.
 *
 * @param bank means nothing for a refresh
 * @param row means nothing for a refresh
 */
public record Command(long cycle, Kind kind, int bank, int row) {
  /** Under {@link PagePolicy#CLOSE}, a read or write also precharges its bank. */
  public enum Kind {
    ACTIVATE,
    READ,
    WRITE,
    PRECHARGE,
    REFRESH
  }
}
