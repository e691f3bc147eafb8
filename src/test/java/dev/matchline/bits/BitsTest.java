package dev.matchline.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BitsTest {
  @Property(seed = "1")
  void fieldsAtAnyOffsetAgreeWithSingleBooleans(
      @ForAll @IntRange(min = 1, max = 300) int length, @ForAll long seed) {
    var random = new Random(seed);
    var bits = new Bits(length);
    var oracle = new BitSet();
    for (int step = 0; step < 40; step++) {
      int width = 1 + random.nextInt(Math.min(64, length));
      int offset = random.nextInt(length - width + 1);
      long value = random.nextLong();
      long[] before = Arrays.copyOf(oracle.get(offset, offset + width).toLongArray(), 1);
      assertThat(bits.get(offset, width)).isEqualTo(before[0]);

      bits.set(offset, width, value);
      IntStream.range(0, width).forEach(i -> oracle.set(offset + i, (value >>> i & 1) != 0));
      assertThat(BitSet.valueOf(bits.toWords())).isEqualTo(oracle);
    }

    var ones = new ArrayList<Integer>();
    bits.forEachOne(ones::add);
    assertThat(ones).isEqualTo(oracle.stream().boxed().toList());
    oracle.flip(0, length);
    assertThat(BitSet.valueOf(bits.inverted().toWords())).isEqualTo(oracle);
  }

  @Test
  void aViewSharesItsArrayAndACopyDoesNot() {
    long[] words = {1, 2, 3, 4};
    Bits view = new Bits(words, 70).moveTo(2);
    Bits copy = view.copy();

    view.set(64, true);

    assertThat(words).containsExactly(1, 2, 3, 5);
    assertThat(copy.toWords()).containsExactly(3, 4);
  }

  @Test
  void aViewCannotReachItsNeighbour() {
    var view = new Bits(new long[2], 64);

    assertThatThrownBy(() -> view.get(64)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> view.get(60, 5)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> view.set(60, 5, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 65})
  void refusesAFieldThatIsEmptyOrWiderThanALong(int width) {
    var bits = new Bits(200);

    assertThatThrownBy(() -> bits.get(0, width)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> bits.set(0, width, -1)).isInstanceOf(IllegalArgumentException.class);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "3, 2", "4, 2", "5, 3", "256, 8", "257, 9", "4294967297, 33"})
  void aWidthTellsThatManyValuesApart(long values, int width) {
    assertThat(Bits.widthFor(values)).isEqualTo(width);
  }

  @Property(seed = "11")
  void aWholeVectorIsStoredAndFoundAgain(
      @ForAll @IntRange(min = 1, max = 200) int length,
      @ForAll @IntRange(max = 130) int offset,
      @ForAll long seed) {
    var random = new Random(seed);
    var field = new Bits(length);
    IntStream.range(0, length).forEach(bit -> field.set(bit, random.nextBoolean()));
    var whole = new Bits(offset + length + 1L);

    whole.set(offset, field);

    assertThat(IntStream.range(0, length))
        .allMatch(bit -> whole.get((long) offset + bit) == field.get(bit));
    int flipped = random.nextInt(length);
    whole.set((long) offset + flipped, !field.get(flipped));
    assertThat(whole.holds(offset, field, flipped)).isFalse();
    assertThat(whole.holds(offset, field, flipped + 1)).isTrue();
  }
}
