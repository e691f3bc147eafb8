package dev.matchline.bloom;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Rounds ideal sizes to those that folding can give, losing as little as it can. */
final class FoldedSizes {
  /** A class at one divisor of its counters' size, with the rate there and at its neighbours. */
  private static final class Rung {
    final int[] divisors;
    SizeClass sizeClass;
    int index;
    double gainOfGrowing;
    double lossOfShrinking;

    Rung(SizeClass sizeClass, double ideal, int counters) {
      this.divisors = FoldableCounters.foldedSizes(counters);
      this.sizeClass = sizeClass;
      int found = Arrays.binarySearch(divisors, (int) Math.min(ideal, counters));
      moveTo(found >= 0 ? found : -found - 1);
    }

    void moveTo(int newIndex) {
      index = newIndex;
      sizeClass = at(index);
      gainOfGrowing = index + 1 < divisors.length ? ratePerWord(sizeClass, at(index + 1)) : 0;
      lossOfShrinking =
          index > 0 ? ratePerWord(at(index - 1), sizeClass) : Double.POSITIVE_INFINITY;
    }

    SizeClass at(int divisor) {
      return sizeClass.withSize(divisors[divisor]);
    }

    int wordsToGrow() {
      return at(index + 1).words() - sizeClass.words();
    }
  }

  private FoldedSizes() {}

  /** Rounds every size up, shrinks where that hurts least until all fit, and uses what is left. */
  static List<SizeClass> nearest(
      List<SizeClass> classes, double[] ideal, int[] counterSizes, int words) {
    List<Rung> rungs =
        IntStream.range(0, ideal.length)
            .mapToObj(i -> new Rung(classes.get(i), ideal[i], counterSizes[i]))
            .toList();
    long free = words - rungs.stream().mapToLong(rung -> rung.sizeClass.words()).sum();
    var byLoss =
        new PriorityQueue<>(Comparator.<Rung>comparingDouble(rung -> rung.lossOfShrinking));
    byLoss.addAll(rungs);
    while (free < 0) {
      Rung rung = byLoss.remove();
      rung.moveTo(rung.index - 1);
      free += rung.wordsToGrow();
      byLoss.add(rung);
    }
    var byGain = new PriorityQueue<>(Comparator.<Rung>comparingDouble(rung -> -rung.gainOfGrowing));
    byGain.addAll(rungs);
    while (!byGain.isEmpty()) {
      Rung rung = byGain.remove();
      if (rung.index + 1 < rung.divisors.length && rung.wordsToGrow() <= free) {
        free -= rung.wordsToGrow();
        rung.moveTo(rung.index + 1);
        byGain.add(rung);
      }
    }
    return rungs.stream().map(rung -> rung.sizeClass).toList();
  }

  private static double ratePerWord(SizeClass smaller, SizeClass larger) {
    double words = (double) (larger.size() - smaller.size()) / larger.slotsPerWord();
    return (misses(smaller) - misses(larger)) / words;
  }

  /** Returns the sum of -ln(1 - f), which keeps growing where f itself is near 1. */
  private static double misses(SizeClass sizeClass) {
    double sum = 0;
    for (int lane = 0; lane < sizeClass.lanes().size(); lane++) {
      double keys = sizeClass.lanes().get(lane).plannedKeys();
      int hashes = sizeClass.hashes(lane);
      sum +=
          hashes == 1
              ? keys / sizeClass.size()
              : -StrictMath.log1p(-BloomFormulas.falsePositiveRate(sizeClass.size(), keys, hashes));
    }
    return sum;
  }
}
