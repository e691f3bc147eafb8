package dev.matchline.sim;

import java.util.List;

/**
 * Receives a run's signals and events in order of cycle, and within a cycle in order of
 * declaration, however the components were ticked.
 */
public interface TraceListener {
  /** Announces every signal, in order of index, before anything else. */
  default void begin(List<Signal> signals) {}

  /**
   * Reports a value that is driven in a cycle; of several, the last counts. Bits beyond the
   * signal's width mean nothing, and missing words are 0. Registers are reported before the window
   * too, so that their values at its start are known.
   *
   * @param words the value, least significant word first; the listener may keep it
   */
  default void drive(long cycle, Signal signal, long[] words) {}

  /** Reports an event inside the window. */
  default void event(TraceEvent event) {}

  /** Ends the trace of a run that took this many cycles, which may be outside the window. */
  default void end(long cycles) {}
}
