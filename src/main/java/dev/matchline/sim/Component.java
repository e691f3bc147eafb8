package dev.matchline.sim;

/**
 * A piece of clocked logic. It hears from other components only through links, so the order in
 * which components tick cannot change a result. Each hardware block belongs to one component.
 *
 * <p>End the name of a method that most cycles skip in {@code WhenBusy}. The launcher tells the JIT
 * compiler to keep those out of the cycle loop, which has room only for the common path.
 */
@FunctionalInterface
public interface Component {
  /** Does one cycle's work. */
  void tick();

  /** Describes what the component holds or waits for, for the report on a stuck run. */
  default String state() {
    return "holds nothing";
  }
}
