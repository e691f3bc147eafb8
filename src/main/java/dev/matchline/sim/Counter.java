package dev.matchline.sim;

import dev.matchline.spec.Internal;
import dev.matchline.spec.Unit;

/** A count of what a block did, declared once with its unit and meaning. */
public final class Counter {
  private final String name;
  private final Unit unit;
  private final String description;
  private long value;

  @Internal
  public Counter(String name, Unit unit, String description) {
    this.name = name;
    this.unit = unit;
    this.description = description;
  }

  @Internal
  public void increment() {
    value++;
  }

  @Internal
  public void add(long amount) {
    value += amount;
  }

  public String name() {
    return name;
  }

  public Unit unit() {
    return unit;
  }

  public String description() {
    return description;
  }

  public long value() {
    return value;
  }
}
