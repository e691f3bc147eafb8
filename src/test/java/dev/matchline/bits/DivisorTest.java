package dev.matchline.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class DivisorTest {
  @Property(seed = "1")
  void agreesWithDivision(
      @ForAll @IntRange(min = 1) int by, @ForAll @LongRange(min = 0) long dividend) {
    var divisor = new Divisor(by);
    long multiple = dividend - dividend % by;

    for (long near : new long[] {dividend, multiple, Math.max(0, multiple - 1), Long.MAX_VALUE}) {
      assertThat(divisor.quotientOf(near)).isEqualTo(near / by);
      assertThat(divisor.remainderOf(near)).isEqualTo(near % by);
    }
  }

  @Test
  void refusesZero() {
    assertThatThrownBy(() -> new Divisor(0)).hasMessage("cannot divide by 0");
  }
}
