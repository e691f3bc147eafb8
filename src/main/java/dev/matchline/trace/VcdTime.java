package dev.matchline.trace;

import dev.matchline.spec.Frequency;

/** Writes the timestamps of a waveform, in whole picoseconds, rounded down. */
record VcdTime(Frequency frequency) {
  private static final long MILLION = 1_000_000;

  void appendStart(StringBuilder text, long cycle) {
    append(text, cycle, 0);
  }

  void appendMiddle(StringBuilder text, long cycle) {
    append(text, cycle, 1);
  }

  /** Divides by hand, six digits at a time, because cycle x 10^12 soon overflows a long. */
  private void append(StringBuilder text, long cycle, int half) {
    long hertz = frequency.hertz();
    long seconds = cycle / hertz;
    long rest = (2 * (cycle % hertz) + half) * (MILLION / 2);
    long picoseconds = rest / hertz * MILLION + rest % hertz * MILLION / hertz;
    text.append('#');
    if (seconds == 0) {
      text.append(picoseconds);
    } else {
      // The added 1 keeps the fraction's leading zeros, and is then taken out.
      int point = text.append(seconds).length();
      text.append(MILLION * MILLION + picoseconds).deleteCharAt(point);
    }
    text.append('\n');
  }
}
