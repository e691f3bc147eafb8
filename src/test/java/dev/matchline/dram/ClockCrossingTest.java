package dev.matchline.dram;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Frequency;
import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class ClockCrossingTest {
  @Property(seed = "1", tries = 300)
  void agreesWithExactArithmetic(
      @ForAll @LongRange(min = 1_000_000, max = 100_000_000_000L) long hertz,
      @ForAll @IntRange(min = 100, max = 1_000_000) int periodPs,
      @ForAll @LongRange(max = 1_000_000_000_000L) long cycle) {
    var crossing = new ClockCrossing(new Frequency(hertz), periodPs);
    BigDecimal ratio = BigDecimal.valueOf(hertz * periodPs, 12);
    BigDecimal count = BigDecimal.valueOf(cycle);

    assertThat(crossing.memoryCycleFrom(cycle))
        .isEqualTo(count.divide(ratio, 0, RoundingMode.CEILING).longValueExact());
    assertThat(crossing.chipCycleFrom(cycle))
        .isEqualTo(count.multiply(ratio).setScale(0, RoundingMode.CEILING).longValueExact());
    assertThat(crossing.chipCycleAround(cycle)).isEqualTo(count.multiply(ratio).longValue());
  }
}
