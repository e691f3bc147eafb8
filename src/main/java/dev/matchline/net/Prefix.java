package dev.matchline.net;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The leading bits of an address. An address is a prefix of its full length. A MAC or flat address
 * may lie in a VLAN, which is then part of its name.
 */
public final class Prefix implements Comparable<Prefix> {
  /** VLANs are numbered from 1 to below this, and 0 stands for none. */
  public static final int VLAN_LIMIT = 4096;

  private static final Hasher64 HASHER = Hashing.komihash5_0();

  private final Family family;
  private final short length;
  private final short vlan;

  /** The bits, most significant first, and 0 beyond the length. */
  private final long[] words;

  private Prefix(Family family, int length, int vlan, long[] words) {
    this.family = family;
    this.length = (short) length;
    this.vlan = (short) vlan;
    this.words = words;
  }

  /**
   * Returns the first {@code length} bits of the words, which are given most significant first and
   * aligned to the left. Missing words are 0.
   */
  public static Prefix of(Family family, int length, long... words) {
    if (length < 0 || length > family.maxLength()) {
      throw new IllegalArgumentException("no " + family + " prefix has " + length + " bits");
    }
    long[] kept = Arrays.copyOf(words, (length + 63) / 64);
    if (length % 64 != 0) {
      kept[kept.length - 1] &= -1L << -length;
    }
    return new Prefix(family, length, 0, kept);
  }

  /** Returns the first {@code length} bits of bytes in network order. Missing bytes are 0. */
  public static Prefix ofBytes(Family family, int length, byte[] bytes) {
    long[] words = new long[(bytes.length + 7) / 8];
    for (int i = 0; i < bytes.length; i++) {
      words[i / 8] |= (bytes[i] & 0xffL) << (56 - 8 * (i % 8));
    }
    return of(family, length, words);
  }

  /** Returns the IPv4 prefix of this length that covers an address. */
  public static Prefix ipv4(int address, int length) {
    return of(Family.IPV4, length, (long) address << 32);
  }

  public Family family() {
    return family;
  }

  public int length() {
    return length;
  }

  /** Returns the address's VLAN, or 0. */
  public int vlan() {
    return vlan;
  }

  /** Returns this MAC or flat address in a VLAN, or in none for 0. */
  public Prefix inVlan(int newVlan) {
    if (newVlan < 0 || newVlan >= VLAN_LIMIT || (newVlan != 0 && family.isHierarchical())) {
      throw new IllegalArgumentException(
          "a VLAN is a number below " + VLAN_LIMIT + ", for a MAC or flat address");
    }
    return newVlan == vlan ? this : new Prefix(family, length, newVlan, words);
  }

  /** Returns whether this is an Ethernet broadcast or multicast address. */
  public boolean isGroupAddress() {
    return family == Family.MAC && bit(7);
  }

  /** Returns 64 of the bits, aligned to the left; word 0 holds the most significant. */
  public long word(int index) {
    return index < words.length ? words[index] : 0;
  }

  /** Returns a bit; bit 0 is the most significant. */
  public boolean bit(int index) {
    return word(index / 64) << index < 0;
  }

  /** Returns this prefix cut to a length, or extended to it with zeros. */
  public Prefix withLength(int newLength) {
    return newLength == length ? this : of(family, newLength, words).inVlan(vlan);
  }

  /** Returns the prefix of zeros with the same family, length and VLAN. */
  public Prefix kind() {
    return new Prefix(family, length, vlan, new long[words.length]);
  }

  /** Returns the lowest address in this prefix. */
  public Prefix firstAddress() {
    return family.isHierarchical() ? withLength(family.maxLength()) : this;
  }

  /** Returns one half of this prefix: the prefix that is longer by the given bit. */
  public Prefix child(boolean bit) {
    Prefix child = of(family, length + 1, words);
    child.words[length / 64] |= bit ? Long.MIN_VALUE >>> length : 0;
    return child;
  }

  /** Returns whether every address in the other prefix lies in this one. */
  public boolean covers(Prefix other) {
    return family.isHierarchical()
        ? length <= other.length && equals(other.withLength(length))
        : equals(other);
  }

  /** Returns a keyed 64-bit hash that is the same on any machine. */
  public long hash(long key) {
    long hash =
        HASHER.hashLongLongToLong(
            key, (long) vlan << 48 | (long) length << 32 | family.maxLength());
    for (long word : words) {
      hash = HASHER.hashLongLongToLong(hash, word);
    }
    return hash;
  }

  /**
   * Orders by family and VLAN, then by bits, then by length: a prefix is followed by all that it
   * covers.
   */
  @Override
  public int compareTo(Prefix other) {
    int order = family != other.family ? family.compareTo(other.family) : vlan - other.vlan;
    for (int i = 0; order == 0 && i < Math.max(words.length, other.words.length); i++) {
      order = Long.compareUnsigned(word(i), other.word(i));
    }
    return order != 0 ? order : Integer.compare(length, other.length);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Prefix that
        && length == that.length
        && vlan == that.vlan
        && family == that.family
        && Arrays.equals(words, that.words);
  }

  @Override
  public int hashCode() {
    return (int) hash(0);
  }

  /** Returns the usual text form, which {@link PrefixText#parse} reads. */
  @Override
  public String toString() {
    return PrefixText.format(this);
  }
}
