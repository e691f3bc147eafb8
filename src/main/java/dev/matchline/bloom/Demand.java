package dev.matchline.bloom;

/**
 * What a filter has to hold.
 *
 * @param filter the filter's number
 * @param group filters of one group are tested together with one key, and only they can share words
 */
public record Demand(int filter, int group, int keys) {
  /** Returns the keys that the filter is sized for. An empty one keeps room for its first. */
  double plannedKeys() {
    return Math.max(1, keys);
  }
}
