package dev.matchline.bloom;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixerTest {
  @Property(seed = "1")
  void theHashesOfADigestAreTheSplitMix64SequenceFromIt(@ForAll long digest) {
    var jdk = new SplittableRandom(digest);

    assertThat(LongStream.range(0, 5).map(i -> Mixer.nth(digest, i)).toArray())
        .containsExactly(LongStream.generate(jdk::nextLong).limit(5).toArray());
  }

  @Property(seed = "2", tries = 1000)
  void reduceScalesTheTop63BitsToTheRange(@ForAll long hash, @ForAll @IntRange(min = 1) int range) {
    BigInteger scaled =
        BigInteger.valueOf(hash >>> 1).multiply(BigInteger.valueOf(range)).shiftRight(63);

    assertThat(Mixer.reduce(hash, range)).isEqualTo(scaled.intValueExact()).isBetween(0, range - 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 144, Integer.MAX_VALUE})
  void reduceReachesBothEnds(int range) {
    assertThat(Mixer.reduce(0, range)).isZero();
    assertThat(Mixer.reduce(-1, range)).isEqualTo(range - 1);
  }
}
