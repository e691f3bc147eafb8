package dev.matchline.sim;

import dev.matchline.spec.Internal;

/** A client's way to a shared server. Each request comes back as its own response. */
public final class Channel<T> {
  private final Arbiter<? super T> server;
  private final Link<T> requests;
  private final Link<T> responses;
  private final Pool<Grant<T>> grants = new Pool<>(() -> new Grant<>(this));

  Channel(Arbiter<? super T> server, Link<T> requests, Link<T> responses) {
    this.server = server;
    this.requests = requests;
    this.responses = responses;
  }

  /** Returns whether there is room for a request. */
  public boolean canRequest() {
    return requests.canSend();
  }

  /** Sends a request. There must be room. */
  public void request(T request) {
    requests.send(request);
    server.expect();
  }

  /** Returns the link on which requests come back, once they have been served. */
  public Link<T> responses() {
    return responses;
  }

  boolean hasRequest() {
    return requests.hasArrived();
  }

  Grant<T> grant() {
    Grant<T> grant = grants.acquire();
    grant.request = requests.take();
    return grant;
  }

  /** A request that the server has taken and must answer. It is recycled once that is done. */
  @SuppressWarnings("NullAway.Init") // The channel fills it in before it hands it out.
  @Internal
  public static final class Grant<T> {
    private final Channel<T> channel;
    private T request;

    private Grant(Channel<T> channel) {
      this.channel = channel;
    }

    public T request() {
      return request;
    }

    /** Sends the request back to its client, if there is room. */
    public boolean tryAnswer() {
      if (!channel.responses.canSend()) {
        return false;
      }
      channel.responses.send(request);
      channel.grants.release(this);
      return true;
    }
  }
}
