package dev.matchline.engine.tcam;

import static java.util.Objects.requireNonNull;

import dev.matchline.bits.Bits;
import dev.matchline.engine.KeyCodec;
import dev.matchline.hardware.TernaryWord;
import dev.matchline.net.Prefix;
import dev.matchline.spec.KeyException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes prefixes and addresses as ternary words: a tag, the address, and {@code *} to fill the
 * row. The tag tells families, VLANs and lengths of flat address apart, and is empty if there is
 * just one.
 */
final class EntryFormat {
  private final KeyCodec codec;
  private final int width;

  /**
   * Makes the format for some kinds of prefix.
   *
   * @param width digits in a word, or null for as few as will do
   */
  EntryFormat(List<Prefix> kinds, @Nullable Integer width) {
    this.codec = KeyCodec.of(kinds.stream().map(Prefix::firstAddress));
    this.width = width != null ? width : codec.bits();
    if (this.width < codec.bits()) {
      throw new KeyException(
          "engine.entry_width",
          "the table's keys need %s digits, but an entry has %s".formatted(codec.bits(), width));
    }
  }

  int width() {
    return width;
  }

  boolean hasTagFor(Prefix address) {
    return codec.encode(address) != null;
  }

  /** Returns the word that matches what a prefix covers. Its kind must have a tag. */
  TernaryWord encode(Prefix prefix) {
    Prefix address = prefix.firstAddress();
    Bits key = requireNonNull(codec.encode(address));
    var value = new Bits(width);
    var care = new Bits(width);
    int padding = width - codec.bits();
    for (int bit = address.length() - prefix.length(); bit < codec.bits(); bit += Long.SIZE) {
      int field = Math.min(Long.SIZE, codec.bits() - bit);
      value.set(padding + bit, field, key.get(bit, field));
      care.set(padding + bit, field, -1);
    }
    return TernaryWord.of(value, care);
  }
}
