package dev.matchline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import dev.matchline.net.PrefixText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCodecTest {
  private static Stream<Prefix> parse(String prefixes) {
    return Arrays.stream(prefixes.split(" ", -1)).map(PrefixText::parse);
  }

  @ParameterizedTest
  @CsvSource({
    "0a:00:00:00:00:01 0a:00:00:00:00:02, 48",
    "0a:00:00:00:00:01@7, 48",
    "0a:00:00:00:00:01 0a:00:00:00:00:01@7 0a:00:00:00:00:01@4095, 50",
    "10.0.0.0/24, 24",
    "10.0.0.0/24 10.0.0.0/23 10.0.0.0/8, 25",
    "10.0.0.0/24 2001:d00::/24, 25",
    "10.0.0.1/32 2001:db8::1/128, 129",
    "0x0123456789abcdef0123, 80",
    "0.0.0.0/0, 1"
  })
  void aKeyHasJustEnoughBitsToNumberAllPrefixesOfItsKinds(String prefixes, int bits) {
    assertThat(KeyCodec.of(parse(prefixes)).bits()).isEqualTo(bits);
  }

  @ParameterizedTest
  @CsvSource({"10.0.0.0/8, 33", "2001:db8::/32, 129", "0a:00:00:00:00:01, 48"})
  void everyLengthOfAnIpFamilyTakesOneBitMoreThanAnAddress(String prefixes, int bits) {
    Stream<Prefix> everyLength =
        parse(prefixes)
            .flatMap(
                prefix ->
                    IntStream.rangeClosed(
                            prefix.family().isHierarchical() ? 0 : prefix.family().maxLength(),
                            prefix.family().maxLength())
                        .mapToObj(prefix::withLength));

    assertThat(KeyCodec.of(everyLength).bits()).isEqualTo(bits);
  }

  @Test
  void anotherKindOfPrefixHasNoKey() {
    KeyCodec codec = KeyCodec.of(parse("10.0.0.0/24 0a:00:00:00:00:01"));

    assertThat(parse("10.0.0.0/16 2001:d00::/24 0a:00:00:00:00:01@2 0x0a0000000001"))
        .allMatch(prefix -> codec.encode(prefix) == null);
  }

  /** Prefixes with at most one bit set differ in little but their kind. */
  @Property(seed = "1", tries = 60)
  void distinctPrefixesHaveDistinctKeys(@ForAll long seed) {
    var random = new Random(seed);
    List<Family> families = List.of(Family.values());
    var prefixes = new HashSet<Prefix>();
    for (int kinds = 1 + random.nextInt(8); kinds > 0; kinds--) {
      Family family = families.get(random.nextInt(families.size()));
      int length =
          family == Family.MAC ? 48 : random.nextInt(Math.min(200, family.maxLength()) + 1);
      int vlan = family.isHierarchical() ? 0 : random.nextInt(3);
      for (int bit = 0; bit <= length; bit++) {
        long[] words = new long[4];
        words[bit / 64] = Long.MIN_VALUE >>> (bit % 64);
        prefixes.add(Prefix.of(family, length, words).inVlan(vlan));
      }
    }
    KeyCodec codec = KeyCodec.of(prefixes.stream());

    assertThat(prefixes.stream().map(prefix -> Arrays.toString(codec.encode(prefix).toWords())))
        .doesNotHaveDuplicates();
  }
}
