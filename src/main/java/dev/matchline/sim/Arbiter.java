package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;

/** Lets several clients take turns at one server. */
public final class Arbiter<T> {
  /** A request that the server has taken and must answer. */
  public record Grant<T>(T request, Link<T> responses) {
    /** Sends the request back to its client, if there is room. */
    public boolean tryAnswer() {
      if (!responses.canSend()) {
        return false;
      }
      responses.send(request);
      return true;
    }
  }

  private final Scope scope;
  private final List<Channel<? extends T>> channels = new ArrayList<>();
  private Link<?>[] requests = {};
  private int turn;

  public Arbiter(Scope scope) {
    this.scope = scope;
  }

  /**
   * Adds a client. A request takes a cycle to reach the server, and a response as long as given.
   */
  public <R extends T> Channel<R> connect(String client, int responseLatency) {
    var channel =
        new Channel<R>(
            scope.link(client + "_requests", 1),
            scope.link(client + "_responses", responseLatency));
    channels.add(channel);
    requests = channels.stream().map(Channel::requests).toArray(Link<?>[]::new);
    return channel;
  }

  /** Returns whether any client's request has arrived. */
  public boolean hasRequest() {
    for (Link<?> link : requests) {
      if (link.hasArrived()) {
        return true;
      }
    }
    return false;
  }

  /** Takes a request from the next client in turn that has one. Some client must. */
  public Grant<? extends T> grant() {
    for (int i = 0; i < channels.size(); i++) {
      Channel<? extends T> channel = channels.get(turn);
      turn = (turn + 1) % channels.size();
      if (channel.requests().hasArrived()) {
        return take(channel);
      }
    }
    throw new IllegalStateException(scope.path() + " has no request to grant");
  }

  private static <R> Grant<R> take(Channel<R> channel) {
    return new Grant<>(channel.requests().take(), channel.responses());
  }
}
