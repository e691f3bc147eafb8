package dev.matchline.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.random.PseudoRandomGenerator;
import java.util.HashSet;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Property(seed = "1")
  void aStreamIsSplitMix64FromItsOwnSeed(@ForAll long seed, @ForAll String source) {
    var seeds = new Seeds(seed);
    PseudoRandomGenerator stream = seeds.stream(source);
    var splitMix64 = new SplittableRandom(seeds.of(source));

    for (int i = 0; i < 5; i++) {
      seeds.stream(source).nextLong();
      assertThat(stream.nextLong()).isEqualTo(splitMix64.nextLong());
    }
  }

  @Test
  void neighbouringSeedsAndNamesShareNoNumbers() {
    var numbers = new HashSet<Long>();
    for (long seed = 0; seed < 10; seed++) {
      for (int source = 0; source < 10; source++) {
        PseudoRandomGenerator stream = new Seeds(seed).stream("source" + source);
        LongStream.generate(stream::nextLong).limit(100).forEach(numbers::add);
      }
    }

    assertThat(numbers).hasSize(10 * 10 * 100);
  }
}
