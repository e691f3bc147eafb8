package dev.matchline.bits;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers the distinct values of a small set from 0, so that a {@link RowMemo} can hold them. */
public final class Interner<T> {
  private final Object2IntMap<T> numbers = new Object2IntOpenHashMap<>();
  private final List<T> values = new ArrayList<>();

  /** Returns the number of a value, and gives it the next one if it is new. */
  public int numberOf(T value) {
    int number = numbers.getOrDefault(value, values.size());
    if (number == values.size()) {
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }

  public T get(int number) {
    return values.get(number);
  }
}
