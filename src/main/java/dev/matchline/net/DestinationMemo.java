package dev.matchline.net;

import java.util.function.Function;

/**
 * Remembers something that was worked out for a destination, to spare the simulator doing it for
 * every packet. It is no part of the simulated hardware. Its size is fixed, and it forgets freely.
 */
public final class DestinationMemo<T> {
  private static final int FEWEST_SLOTS = 1 << 10;
  private static final int MOST_SLOTS = 1 << 20;

  private final Function<Destination, T> compute;
  private final int mask;

  /** Each destination lies next to its value, so that a hit touches one cache line. */
  private final Object[] slots;

  /** Makes a memo that suits a table of this many routes. */
  public DestinationMemo(int routes, Function<Destination, T> compute) {
    int size = Integer.highestOneBit(Math.max(FEWEST_SLOTS, 2 * Math.min(MOST_SLOTS / 2, routes)));
    this.compute = compute;
    this.mask = size - 1;
    this.slots = new Object[2 * size];
  }

  // A slot's value is always the function's result. Identity is enough, as a miss only costs time.
  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  public T get(Destination destination) {
    int slot = 2 * (destination.id() & mask);
    if (slots[slot] != destination) {
      slots[slot + 1] = compute.apply(destination);
      slots[slot] = destination;
    }
    return (T) slots[slot + 1];
  }
}
