package dev.matchline.hardware;

import dev.matchline.energy.Leakage;
import dev.matchline.energy.Price;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Internal;
import dev.matchline.spec.PriceOverride;
import dev.matchline.spec.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A piece of hardware that counts what it does and says what each action costs. */
public abstract class Block {
  /** Something that costs energy each time that its counter counts. */
  public record Action(String name, Counter counter, Price price) {}

  private static final String USERS_MODEL = "config";

  private final List<Counter> counters = new ArrayList<>();
  private final List<Action> actions = new ArrayList<>();
  final Scope scope;
  final Timing timing;

  Block(Scope scope, Timing timing) {
    this.scope = scope;
    this.timing = timing;
  }

  public final String path() {
    return scope.path();
  }

  /** Returns the cycles from an operation to its result. */
  public int latency() {
    return timing.latency();
  }

  /** Declares pipeline registers that carry a token for each operation until its result is due. */
  public final <T> Link<T> pipeline(String name) {
    return pipeline(name, 0);
  }

  /** Declares pipeline registers with room for {@code slack} more results that wait to be taken. */
  public final <T> Link<T> pipeline(String name, int slack) {
    return scope.link(name, latency(), latency() + 1 + slack);
  }

  public final List<Counter> counters() {
    return List.copyOf(counters);
  }

  public final List<Action> actions() {
    return List.copyOf(actions);
  }

  /** Returns the leakage by the block's model. */
  public abstract Leakage leakage();

  /** Returns the leakage that the block is charged: the user's own figure, or else the model's. */
  @Internal
  public final Leakage chargedLeakage() {
    return overrides()
        .flatMap(own -> Stream.ofNullable(own.leakage()))
        .map(power -> new Leakage(power.milliwatts(), USERS_MODEL))
        .findFirst()
        .orElseGet(this::leakage);
  }

  /** Returns the area on the chip, or 0 where that is not modelled. */
  public double areaMm2() {
    return 0;
  }

  /** Returns the share of the block's capacity that a finished run has used. */
  @Internal
  public double utilization() {
    return scope.utilization();
  }

  private Stream<PriceOverride> overrides() {
    return scope.circuit().prices().stream().filter(own -> own.concerns(path()));
  }

  final Counter counter(String name, String description) {
    var counter = new Counter(name, Unit.OPERATIONS, description);
    counters.add(counter);
    return counter;
  }

  /**
   * Charges a price for each count of a counter, unless the user gives another, and returns it in
   * nanojoules.
   */
  final double charge(String action, Counter counter, Price byModel) {
    Price price =
        overrides()
            .filter(own -> action.equals(own.action()))
            .flatMap(own -> Stream.ofNullable(own.energy()))
            .map(energy -> new Price(energy.nanojoules(), USERS_MODEL))
            .findFirst()
            .orElse(byModel);
    actions.add(new Action(action, counter, price));
    return price.nanojoules();
  }
}
