package dev.matchline.spec;

import java.util.Locale;
import java.util.regex.Pattern;

/** An amount of memory. As is usual for memory, a KB is 1,024 bytes, like a KiB. */
public record DataSize(long bits) implements Quantity {
  private static final Pattern BITS_OR_BYTES = Pattern.compile(".*[kKMG]i?b\\s*");
  private static final Scale SCALE =
      new Scale("a size such as 600 KiB")
          .with("bits", 1)
          .with("bit", 1)
          .with("Kbit", 1L << 10)
          .with("Mbit", 1L << 20)
          .with("", 8)
          .with("bytes", 8)
          .with("B", 8)
          .with("K", 8L << 10)
          .with("KB", 8L << 10)
          .with("KiB", 8L << 10)
          .with("M", 8L << 20)
          .with("MB", 8L << 20)
          .with("MiB", 8L << 20);

  public static DataSize parse(String text) {
    if (BITS_OR_BYTES.matcher(text).matches() && !text.equals(text.toLowerCase(Locale.ROOT))) {
      throw new IllegalArgumentException(
          "KiB or MiB for bytes, or Kbit or Mbit for bits, as a small b may be either");
    }
    return new DataSize(SCALE.parseWhole(text, 1, 128 * (8L << 20)));
  }

  @Override
  public String toString() {
    return SCALE.format(bits);
  }
}
