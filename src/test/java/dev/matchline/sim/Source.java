package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;

/** A stand-in that sends 0, 1, 2 and so on, each in its own cycle or as soon after as it can. */
final class Source implements Component {
  final List<Long> sentAt = new ArrayList<>();
  private final Clock clock;
  private final Link<Integer> out;
  private final long[] due;

  Source(Scope scope, Link<Integer> out, long... due) {
    this.clock = scope.clock();
    this.out = out;
    this.due = due;
  }

  @Override
  public void tick() {
    if (!isDone() && clock.reached(due[sentAt.size()]) && out.canSend()) {
      out.send(sentAt.size());
      sentAt.add(clock.now());
    }
  }

  boolean isDone() {
    return sentAt.size() == due.length;
  }
}
