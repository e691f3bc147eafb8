package dev.matchline.cli;

import dev.matchline.spec.InputException;

/** Checks on arguments that picocli does not make. */
final class Arguments {
  private Arguments() {}

  static void requireRange(String option, long value, long min, long max) {
    if (value < min || value > max) {
      throw new InputException(
          option + ": expected a number from " + min + " to " + max + ", found " + value);
    }
  }
}
