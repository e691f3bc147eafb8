package dev.matchline.dram;

/**
 * A read or write of 64 bytes that waits in a controller, with what its sender knows it by. Bursts
 * are recycled.
 */
@SuppressWarnings("NullAway.Init") // The controller fills in a burst before it queues it.
final class Burst<T> {
  int bank;
  int row;
  int column;
  boolean isWrite;
  T tag;

  boolean hasAddressOf(Burst<T> other) {
    return bank == other.bank && row == other.row && column == other.column;
  }
}
