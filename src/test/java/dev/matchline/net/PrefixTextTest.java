package dev.matchline.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrefixTextTest {
  /** The IPv6 forms follow section 4 of RFC 5952. */
  @ParameterizedTest
  @CsvSource({
    "0.0.0.0/0, 0.0.0.0/0",
    "255.255.255.255, 255.255.255.255/32",
    "11.13.0.0/13, 11.8.0.0/13",
    "::/0, ::/0",
    "2001:0DB8:0:0:0:0:0:1, 2001:db8::1/128",
    "2001:db8::1:1:1:1:1, 2001:db8:0:1:1:1:1:1/128",
    "2001:0:0:1:0:0:0:1, 2001:0:0:1::1/128",
    "2001:db8:0:0:1:0:0:1, 2001:db8::1:0:0:1/128",
    "::ffff:192.0.2.1, ::ffff:c000:201/128",
    "AA-bb-0c-00-00-01, aa:bb:0c:00:00:01",
    "aabb.0c00.0001, aa:bb:0c:00:00:01",
    "aabb.0c00.0001@4095, aa:bb:0c:00:00:01@4095",
    "aa:bb:0c:00:00:01@0, aa:bb:0c:00:00:01",
    "0xAB@07, 0xab@7",
    "0X0Ab, 0x0ab"
  })
  void writesTheUsualForm(String text, String usual) {
    assertThat(PrefixText.parse(text)).hasToString(usual);
  }

  @Test
  void readsTheMostSignificantBitsFirst() {
    assertThat(PrefixText.parse("10.1.2.0/24")).isEqualTo(Prefix.ipv4(0x0a010200, 24));
    assertThat(PrefixText.parse("1:2::3"))
        .isEqualTo(Prefix.of(Family.IPV6, 128, 0x0001_0002L << 32, 3));
    assertThat(PrefixText.parse("0xabc")).isEqualTo(Prefix.of(Family.FLAT, 12, 0xabcL << 52));
  }

  @Property(seed = "1")
  void readsWhatItWrites(
      @ForAll Family family,
      @ForAll @IntRange(max = 128) int size,
      @ForAll long high,
      @ForAll long low) {
    int length =
        switch (family) {
          case IPV4, IPV6 -> size % (family.maxLength() + 1);
          case MAC -> 48;
          case FLAT -> 4 * (size + 1);
        };
    Prefix prefix = Prefix.of(family, length, high, low, high);

    assertThat(PrefixText.parse(prefix.toString())).isEqualTo(prefix);
  }

  @ParameterizedTest
  @CsvSource({
    "'', four numbers",
    "example, four numbers",
    "1.2.3.4.5, four numbers",
    "1.2.3.256, from 0 to 255",
    "1.2..4, from 0 to 255",
    "1.2.3.+4, from 0 to 255",
    "1.2.3.\u0664, from 0 to 255",
    "1.2.3.4/, from 0 to 32",
    "1.2.3.4/4294967304, from 0 to 32",
    "::/129, from 0 to 128",
    "1:2:3:4:5:6:7, eight groups",
    "1:2:3:4::5:6:7:8, eight groups",
    "1::2::3, each group",
    "10000::, each group",
    "1.2.3.4::, each group",
    "0xab@, a VLAN is a number from 0 to 4095",
    "0xab@4096, a VLAN is a number from 0 to 4095",
    "0xab@1@2, a VLAN is a number from 0 to 4095",
    "10.0.0.0/8@1, for a MAC or flat address",
    "0x, hex digits",
    "0xag, hex digits"
  })
  void saysWhatIsWrong(String text, String cause) {
    assertThatThrownBy(() -> PrefixText.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
