package dev.matchline.sim;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Ticks components in order, each from a call site of its own.
 *
 * <p>A loop would reach them all through one indirect jump, which the processor mispredicts and the
 * JIT compiler cannot see through. Here each site meets one class, and becomes a direct call.
 */
final class Ticker implements Component {
  private static final int SITES = 10;
  private static final Component NOTHING = () -> {};

  private final Component c0;
  private final Component c1;
  private final Component c2;
  private final Component c3;
  private final Component c4;
  private final Component c5;
  private final Component c6;
  private final Component c7;
  private final Component c8;
  private final Component c9;
  private final Component[] others;

  Ticker(List<Component> components) {
    Iterator<Component> next =
        Stream.concat(components.stream(), Collections.nCopies(SITES, NOTHING).stream()).iterator();
    c0 = next.next();
    c1 = next.next();
    c2 = next.next();
    c3 = next.next();
    c4 = next.next();
    c5 = next.next();
    c6 = next.next();
    c7 = next.next();
    c8 = next.next();
    c9 = next.next();
    others = components.stream().skip(SITES).toArray(Component[]::new);
  }

  @Override
  public void tick() {
    c0.tick();
    c1.tick();
    c2.tick();
    c3.tick();
    c4.tick();
    c5.tick();
    c6.tick();
    c7.tick();
    c8.tick();
    c9.tick();
    for (Component other : others) {
      other.tick();
    }
  }
}
