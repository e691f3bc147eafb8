package dev.matchline.dram;

import dev.matchline.energy.DramModel.Currents;
import java.util.Locale;

/** The chips that a rank can be made of, with the figures of DRAMsim3's part descriptions. */
public enum Part {
  /** 8 Gb, x8. */
  DDR4_2400(
      4,
      16,
      new DdrTiming(830, 17, 12, 17, 17, 39, 9, 18, 4, 6, 4, 6, 26, 3, 9, 1, 420, 9360),
      new Currents(1.2, 48, 34, 43, 135, 123, 250)),
  /** 4 Gb, x8. */
  DDR3_1600(
      1,
      8,
      new DdrTiming(1250, 11, 8, 11, 11, 28, 6, 12, 4, 4, 5, 5, 24, 6, 6, 1, 208, 6240),
      new Currents(1.35, 55, 32, 38, 157, 125, 235));

  /** The bytes that one read or write moves. */
  public static final int BURST_BYTES = 64;

  private static final int ROW_BYTES = 8192;
  private static final int ROWS = 65_536;

  final int groups;
  final int banks;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  private final DdrTiming timing;

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
  final Currents currents;

  Part(int groups, int banks, DdrTiming timing, Currents currents) {
    this.groups = groups;
    this.timing = timing;
    this.currents = currents;
    this.banks = banks;
  }

  /** Returns a rank of this part at its rated timing. */
  public Rank rank() {
    return new Rank(this, timing);
  }

  public long rankBytes() {
    return (long) ROW_BYTES * ROWS * banks;
  }

  /** Drops the bits of an address that lie beyond the rank. */
  public long wrap(long address) {
    return address & (rankBytes() - 1);
  }

  /** Banks are numbered group by group, though an address has the group in its lower bits. */
  int bankOf(long address) {
    int bits = (int) (wrap(address) / ROW_BYTES % banks);
    return bits % groups * (banks / groups) + bits / groups;
  }

  int rowOf(long address) {
    return (int) (wrap(address) / ROW_BYTES / banks);
  }

  int columnOf(long address) {
    return (int) (wrap(address) % ROW_BYTES / BURST_BYTES);
  }

  int groupOf(int bank) {
    return bank / (banks / groups);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
