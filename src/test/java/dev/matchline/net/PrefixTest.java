package dev.matchline.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds prefixes to strings of 0 and 1, for which the JDK knows the answers. */
class PrefixTest {
  /** Strings with a long common start, so that they nest and differ near a word's edge. */
  @Provide
  Arbitrary<String> bits() {
    return Arbitraries.of("", "10".repeat(31), "10".repeat(62))
        .flatMap(start -> Arbitraries.strings().withChars("01").ofMaxLength(4).map(start::concat));
  }

  @Property(seed = "1")
  void comparesAsItsBitsDo(@ForAll("bits") String one, @ForAll("bits") String other) {
    assertThat(ipv6(one).covers(ipv6(other))).isEqualTo(other.startsWith(one));
    assertThat(ipv6(one).equals(ipv6(other))).isEqualTo(one.equals(other));
    assertThat(ipv6(one).hash(1) == ipv6(other).hash(1)).isEqualTo(one.equals(other));
    assertThat(Integer.signum(ipv6(one).compareTo(ipv6(other))))
        .isEqualTo(Integer.signum(one.compareTo(other)));
  }

  @Property(seed = "2")
  void isCutOrExtendedWithZeros(
      @ForAll("bits") String bits, @ForAll @IntRange(max = 128) int length) {
    Prefix resized = ipv6(bits).withLength(length);
    String expected = (bits + "0".repeat(128)).substring(0, length);

    assertThat(resized).isEqualTo(ipv6(expected));
    assertThat(
            IntStream.range(0, length)
                .mapToObj(i -> resized.bit(i) ? "1" : "0")
                .collect(Collectors.joining()))
        .isEqualTo(expected);
  }

  @Test
  void takesBytesInNetworkOrder() {
    assertThat(Prefix.ofBytes(Family.IPV4, 20, new byte[] {(byte) 192, (byte) 168, (byte) 255}))
        .isEqualTo(Prefix.ipv4(0xc0a8f000, 20));
  }

  @Test
  void neverMatchesAnotherFamily() {
    assertThat(Prefix.ipv4(0, 0)).isNotEqualTo(ipv6(""));
    assertThat(Prefix.ipv4(0, 0).covers(ipv6("0"))).isFalse();
    assertThat(ipv6("0".repeat(48)).covers(Prefix.ipv4(0, 32))).isFalse();
  }

  @Test
  void aFlatAddressCoversOnlyItself() {
    Prefix flat = Prefix.of(Family.FLAT, 8, -1);

    assertThat(flat.covers(Prefix.of(Family.FLAT, 8, -1))).isTrue();
    assertThat(flat.covers(Prefix.of(Family.FLAT, 16, -1))).isFalse();
  }

  @Test
  void aVlanIsPartOfTheName() {
    Prefix plain = Prefix.of(Family.MAC, 48, 1L << 16);
    Prefix tagged = plain.inVlan(7);

    assertThat(tagged.vlan()).isEqualTo(7);
    assertThat(tagged).isEqualTo(plain.inVlan(7)).isNotEqualTo(plain).isNotEqualTo(plain.inVlan(8));
    assertThat(tagged.hash(1)).isNotEqualTo(plain.hash(1));
    assertThat(plain.covers(tagged)).isFalse();
    assertThat(tagged.inVlan(0)).isEqualTo(plain);
  }

  @Test
  void ordersByVlanBeforeBits() {
    assertThat(PrefixText.parse("0xff@1")).isLessThan(PrefixText.parse("0x00@2"));
  }

  @Test
  void keepsItsVlanAtAnotherLength() {
    assertThat(PrefixText.parse("0xab@3").withLength(12)).hasToString("0xab0@3");
  }

  @ParameterizedTest
  @CsvSource({"0xab, -1", "0xab, 4096", "10.0.0.0/8, 1", "::/0, 1"})
  void refusesAVlanThatCannotBe(String prefix, int vlan) {
    assertThatThrownBy(() -> PrefixText.parse(prefix).inVlan(vlan))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "ff:ff:ff:ff:ff:ff, true",
    "01:00:5e:00:00:01@9, true",
    "33:33:00:00:00:01, true",
    "fe:ff:ff:ff:ff:ff, false",
    "255.255.255.255, false",
    "0xffffffffffff, false"
  })
  void aMacAddressWithAnOddFirstByteIsAGroup(String address, boolean isGroup) {
    assertThat(PrefixText.parse(address).isGroupAddress()).isEqualTo(isGroup);
  }

  @Test
  void theHashDependsOnTheKey() {
    assertThat(ipv6("1").hash(1)).isNotEqualTo(ipv6("1").hash(2));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 33})
  void refusesALengthThatTheFamilyLacks(int length) {
    assertThatThrownBy(() -> Prefix.ipv4(0, length)).isInstanceOf(IllegalArgumentException.class);
  }

  private static Prefix ipv6(String bits) {
    var number = new BigInteger("0" + bits, 2).shiftLeft(128 - bits.length());
    return Prefix.of(
        Family.IPV6, bits.length(), number.shiftRight(64).longValue(), number.longValue());
  }
}
