package dev.matchline.sim;

/**
 * A registered, bounded, first-in first-out connection from one component to another.
 *
 * <p>A token arrives {@code latency} cycles after it is sent, and the sender learns of a freed slot
 * in the cycle after it was freed. So a link carries a token every cycle if its capacity is at
 * least {@code latency + 1}, and a receiver that stops taking soon stops the sender.
 */
public final class Link<T> {
  private final Clock clock;
  private final String path;
  private final int latency;
  private final Object[] tokens;

  /** For a full slot, the cycle in which its token arrives; for an empty one, when it is free. */
  private final long[] usableAt;

  private int head;
  private int tail;
  private int size;

  // These two repeat what the slots say, so that asking costs one comparison.
  private long arrivesAt = Clock.NEVER;
  private long hasRoomAt;

  Link(Clock clock, String path, int latency, int capacity) {
    if (latency < 1 || capacity < 1) {
      throw new IllegalArgumentException(path + ": latency and capacity must be at least 1");
    }
    this.clock = clock;
    this.path = path;
    this.latency = latency;
    this.tokens = new Object[capacity];
    this.usableAt = new long[capacity];
  }

  /** Returns whether there is room to send. */
  public boolean canSend() {
    return hasRoomAt <= clock.now();
  }

  /** Sends a token. There must be room. */
  public void send(T token) {
    if (!canSend()) {
      throw misuse("is full");
    }
    tokens[tail] = token;
    usableAt[tail] = clock.now() + latency;
    if (size++ == 0) {
      arrivesAt = usableAt[tail];
    }
    tail = after(tail);
    hasRoomAt = size == tokens.length ? Clock.NEVER : usableAt[tail];
    clock.stir();
  }

  /** Returns whether a token has arrived. */
  public boolean hasArrived() {
    return size > 0 && clock.reached(arrivesAt);
  }

  /** Returns the oldest token, which must have arrived, and leaves it in the link. */
  @SuppressWarnings("unchecked") // Only send stores tokens.
  public T peek() {
    if (arrivesAt > clock.now()) {
      throw misuse("has nothing to take");
    }
    return (T) tokens[head];
  }

  /** Removes and returns the oldest token, which must have arrived. */
  public T take() {
    T token = peek();
    usableAt[head] = clock.now() + 1;
    if (size-- == tokens.length) {
      hasRoomAt = usableAt[head];
    }
    head = after(head);
    arrivesAt = size == 0 ? Clock.NEVER : usableAt[head];
    clock.stir();
    return token;
  }

  private IllegalStateException misuse(String state) {
    return new IllegalStateException(path + " " + state + " in cycle " + clock.now());
  }

  private int after(int slot) {
    return slot + 1 == tokens.length ? 0 : slot + 1;
  }

  boolean isEmpty() {
    return size == 0;
  }

  @Override
  public String toString() {
    String oldest = size == 0 ? "" : ", the oldest is " + tokens[head];
    return path + ": holds " + size + " of " + tokens.length + oldest;
  }
}
