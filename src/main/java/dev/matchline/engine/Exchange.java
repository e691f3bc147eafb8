package dev.matchline.engine;

import dev.matchline.sim.Channel;
import dev.matchline.sim.Watchdog;
import java.util.Iterator;

/** A step that sends requests down a channel as fast as it takes them, and awaits every answer. */
final class Exchange<T> implements Step {
  private final Channel<T> channel;
  private final Iterator<? extends T> requests;
  private final Watchdog watchdog;
  private int outstanding;

  Exchange(Channel<T> channel, Iterator<? extends T> requests, Watchdog watchdog) {
    this.channel = channel;
    this.requests = requests;
    this.watchdog = watchdog;
  }

  @Override
  public boolean advance() {
    if (channel.responses().hasArrived()) {
      channel.responses().take();
      outstanding--;
      watchdog.feed();
    }
    if (requests.hasNext() && channel.canRequest()) {
      channel.request(requests.next());
      outstanding++;
    }
    return outstanding == 0 && !requests.hasNext();
  }
}
