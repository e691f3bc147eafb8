package dev.matchline.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Frequency;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class VcdTimeTest {
  @Property(seed = "1", tries = 2000)
  void timeIsExactForAnyCycleAndClock(
      @ForAll @LongRange(min = 0) long cycle,
      @ForAll @LongRange(min = 1_000, max = 100_000_000_000L) long hertz) {
    var time = new VcdTime(new Frequency(hertz));
    var text = new StringBuilder();

    time.appendStart(text, cycle);
    time.appendMiddle(text, cycle);

    BigInteger second = BigInteger.TEN.pow(12);
    BigInteger scaled = BigInteger.valueOf(cycle).multiply(second);
    BigInteger start = scaled.divide(BigInteger.valueOf(hertz));
    BigInteger middle = scaled.add(second.shiftRight(1)).divide(BigInteger.valueOf(hertz));
    assertThat(text).hasToString("#" + start + "\n#" + middle + "\n");
  }

  @Test
  void aPeriodThatIsNoWholeNumberDoesNotDrift() {
    var text = new StringBuilder();

    new VcdTime(Frequency.parse("333 MHz")).appendStart(text, 300 * 333_000_000L + 1);

    assertThat(text).hasToString("#300000000003003\n");
  }
}
