package dev.matchline.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A stand-in that takes tokens through a port, traces them and passes them on, if it can. */
final class Stage implements Component {
  final List<Integer> tokens = new ArrayList<>();
  final List<Long> takenAt = new ArrayList<>();
  private final Scope scope;
  private final Link<Integer> in;
  private final Optional<Link<Integer>> out;
  private final Port port;
  private final Signal result;
  private final Signal count;

  Stage(Scope scope, int interval, Link<Integer> in, Optional<Link<Integer>> out) {
    this.scope = scope;
    this.in = in;
    this.out = out;
    this.port = scope.port("port", interval);
    this.result = scope.packetBus("result");
    this.count = scope.register("count", 16);
  }

  @Override
  public void tick() {
    if (in.hasArrived() && port.isFree() && out.map(Link::canSend).orElse(true)) {
      int token = in.take();
      port.use();
      out.ifPresent(link -> link.send(token));
      tokens.add(token);
      takenAt.add(scope.clock().now());
      if (scope.isTraced()) {
        result.driveAfter(2, token);
        count.drive(tokens.size());
        scope.event("take", token, () -> "");
      }
    }
  }
}
