package dev.matchline.experiment;

import dev.matchline.net.Matching;
import dev.matchline.net.NextHops;
import dev.matchline.net.Packet;
import dev.matchline.net.Prefix;
import dev.matchline.net.ReferenceTable;
import dev.matchline.net.Route;
import dev.matchline.net.RouteUpdate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds each decision to the reference table.
 *
 * <p>A decision is right if the table would have given it at any time in the packet's life. An
 * update may take effect at any time from its beginning to its end.
 */
final class Checker {
  enum Verdict {
    RIGHT,
    /** The packet had a route, and went elsewhere or was refused. */
    WRONG,
    /** The packet had no route, and was forwarded. */
    LEAKED
  }

  /** An update that a packet in flight may have overlapped, and the route that it replaced. */
  private static final class Change {
    final Prefix prefix;
    final @Nullable NextHops before;
    long endedAt = Long.MAX_VALUE;

    Change(Prefix prefix, @Nullable NextHops before) {
      this.prefix = prefix;
      this.before = before;
    }
  }

  private final Matching matching;
  private final ReferenceTable table;
  private final Expectations expectations;
  private final Deque<Change> recent = new ArrayDeque<>();
  private final Deque<Change> unfinished = new ArrayDeque<>();

  Checker(Matching matching, List<Route> routes) {
    this.matching = matching;
    this.table = new ReferenceTable(matching);
    this.expectations = new Expectations(matching, table, routes.size());
    routes.forEach(route -> table.set(route.prefix(), route.nextHops()));
  }

  /** Notes that the engine has been given an update. */
  void begin(RouteUpdate update) {
    NextHops after =
        update instanceof RouteUpdate.Announce announce ? announce.route().nextHops() : null;
    var change = new Change(update.prefix(), table.set(update.prefix(), after));
    recent.add(change);
    unfinished.add(change);
    expectations.invalidate(update.prefix());
  }

  /**
   * Notes that the oldest unfinished update has ended.
   *
   * @param earliestEntry no packet that is still to be judged has entered before this cycle
   */
  void end(long cycle, long earliestEntry) {
    unfinished.remove().endedAt = cycle;
    while (!recent.isEmpty() && recent.element().endedAt <= earliestEntry) {
      recent.remove();
    }
  }

  Verdict judge(Packet packet) {
    Verdict verdict = judge(packet, expectations.of(packet.destination()));
    return verdict == Verdict.RIGHT || recent.isEmpty() ? verdict : judgeByHistory(packet, verdict);
  }

  private static Verdict judge(Packet packet, @Nullable NextHops expected) {
    if (expected == null) {
      return packet.nextHop() == NextHops.NONE ? Verdict.RIGHT : Verdict.LEAKED;
    }
    return expected.contains(packet.nextHop()) ? Verdict.RIGHT : Verdict.WRONG;
  }

  /** Winds the table back through the updates that the packet overlapped, and forward again. */
  private Verdict judgeByHistory(Packet packet, Verdict byLatestTable) {
    Prefix key = matching.keyOf(packet.destination());
    Verdict best = byLatestTable;
    var redo = new ArrayDeque<Change>();
    for (Iterator<Change> back = recent.descendingIterator();
        back.hasNext() && best != Verdict.RIGHT; ) {
      Change change = back.next();
      if (change.endedAt > packet.enteredAt() && matching.concerns(change.prefix, key)) {
        redo.push(new Change(change.prefix, table.set(change.prefix, change.before)));
        Verdict then = judge(packet, table.lookUp(key));
        best = then == Verdict.WRONG ? best : then;
      }
    }
    redo.forEach(change -> table.set(change.prefix, change.before));
    return best;
  }
}
