package dev.matchline.bloom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans filters that share a memory of whole words: their classes, sizes and hash functions.
 *
 * @param maxHashes k_max
 */
public record FilterPlanner(int words, int wordBits, int maxHashes, Sizing sizing) {
  /** Interleaving may multiply the false-positive rate by this much. */
  public static final double TOLERANCE = 2;

  /** Sizes are rounded down to a multiple of one of these, as long as that loses under 0.1%. */
  private static final int[] GRANULES = {5040, 2520, 840, 120, 24, 1};

  /**
   * Returns the plan for a layout. There must be a word for each filter.
   *
   * @param classes how many classes to interleave into, as far as that can be done; null for the
   *     fewest that keep the false-positive rate within {@link #TOLERANCE} of separate filters
   */
  public List<SizeClass> plan(List<Demand> demands, Layout layout, @Nullable Integer classes) {
    List<SizeClass> separate =
        sized(
            demands.stream()
                .map(demand -> new SizeClass(List.of(demand), 1, wordBits, maxHashes))
                .toList());
    if (layout == Layout.SEPARATE) {
      return separate;
    }
    var merger = new ClassMerger(separate);
    if (classes != null) {
      return sized(merger.classes(Math.max(merger.fewest(), Math.min(classes, demands.size()))));
    }
    double limit = TOLERANCE * SizeClass.falsePositiveRate(separate);
    List<SizeClass> best = separate;
    for (int tooFew = merger.fewest() - 1; best.size() - tooFew > 1; ) {
      // The answer is small, so try small counts first.
      int count = Math.min((tooFew + best.size()) / 2, 2 * tooFew + 8);
      List<SizeClass> candidate = sized(merger.classes(count));
      if (SizeClass.falsePositiveRate(candidate) <= limit) {
        best = candidate;
      } else {
        tooFew = count;
      }
    }
    return best;
  }

  /** Gives each class its share in whole words, and sizes with many divisors. */
  private List<SizeClass> sized(List<SizeClass> classes) {
    // Keeping back a word for each class lets every share be rounded up.
    double[] sizes = SizeSolver.solve(classes, Math.max(1, words - classes.size()), sizing);
    var sized = new ArrayList<SizeClass>();
    for (int i = 0; i < sizes.length; i++) {
      int slots = classes.get(i).slotsPerWord();
      int size = slots * (int) Math.max(1, Math.ceil(sizes[i] / slots - 1e-9));
      int granule =
          Arrays.stream(GRANULES).filter(g -> g == 1 || g <= size / 1000).findFirst().orElseThrow();
      sized.add(classes.get(i).withSize(size - size % granule));
    }
    return sized;
  }

  /**
   * Returns new sizes for classes whose keys have changed. Each divides the size of its class's
   * counting filters, so that it can be had by folding.
   */
  public List<SizeClass> resize(List<SizeClass> classes, int[] counterSizes) {
    return FoldedSizes.nearest(
        classes, SizeSolver.solve(classes, words, sizing), counterSizes, words);
  }
}
