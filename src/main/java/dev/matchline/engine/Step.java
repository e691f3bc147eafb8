package dev.matchline.engine;

/** A piece of control work that may take several cycles. */
@FunctionalInterface
public interface Step {
  /** Does what can be done in this cycle, and returns whether the step has ended. */
  boolean advance();
}
