package dev.matchline.bloom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterPlannerTest {
  private static final int[] SKEW = {
    141157, 17844, 10523, 10478, 6268, 4895, 2974, 2196, 1967, 1698
  };
  private static final int KIB_WORDS = 1024 / 8;

  private static List<Demand> demands(int scale, int... keys) {
    return IntStream.range(0, keys.length)
        .mapToObj(i -> new Demand(i, 0, scale * keys[i]))
        .toList();
  }

  private static int reads(List<SizeClass> classes) {
    return classes.stream().mapToInt(SizeClass::reads).sum();
  }

  private static int words(List<SizeClass> classes) {
    return classes.stream().mapToInt(SizeClass::words).sum();
  }

  private static List<SizeClass> plan(Sizing sizing, Layout layout, Integer classes) {
    return new FilterPlanner(600 * KIB_WORDS, 64, 8, sizing)
        .plan(demands(1, SKEW), layout, classes);
  }

  /** The optima were worked out apart from this project. The last is 35% of a perfect table. */
  @ParameterizedTest
  @CsvSource({
    "76800, 4, 1, 1.99e-3",
    "76800, 6, 1, 3.80e-4",
    "76800, 8, 1, 1.27e-4",
    "131072, 8, 1, 2.95e-6",
    "131072, 8, 5, 5.8e-2",
    "56133, 8, 1, 0.99e-3"
  })
  void findsTheCheckedOptimum(int words, int maxHashes, int scale, double expected) {
    List<SizeClass> classes =
        new FilterPlanner(words, 64, maxHashes, Sizing.OPTIMAL)
            .plan(demands(scale, SKEW), Layout.SEPARATE, null);

    assertThat(SizeClass.falsePositiveRate(classes)).isCloseTo(expected, withinPercentage(2));
  }

  @Test
  void oneSizeForAllIsWhatThePapersLayoutCosts() {
    // A slot of ten lanes leaves 4 of 64 bits unused, so each filter gets 6 positions a word.
    double expected = Arrays.stream(SKEW).mapToDouble(keys -> bestRate(460_800, keys)).sum();

    assertThat(SizeClass.falsePositiveRate(plan(Sizing.OPTIMAL, Layout.INTERLEAVED, 1)))
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void interleavingHalvesTheReadsForLessThanTwiceTheRate() {
    List<SizeClass> separate = plan(Sizing.OPTIMAL, Layout.SEPARATE, null);
    List<SizeClass> interleaved = plan(Sizing.OPTIMAL, Layout.INTERLEAVED, null);

    assertThat(reads(separate)).isEqualTo(80);
    assertThat(reads(interleaved)).isLessThanOrEqualTo(40);
    assertThat(SizeClass.falsePositiveRate(interleaved))
        .isLessThan(2 * SizeClass.falsePositiveRate(separate));
  }

  @Test
  void equalRateSizingGivesEveryFilterTheRateOfOneBigFilter() {
    double each = Math.pow(1 - Math.exp(-8 * 200_000 / (600 * 8192.0)), 8);

    assertThat(plan(Sizing.EQUAL_RATE, Layout.SEPARATE, null))
        .allSatisfy(
            filter -> assertThat(filter.falsePositiveRate()).isCloseTo(each, withinPercentage(2)));
  }

  @Property(seed = "1", tries = 30)
  void noSplitOfTwoFiltersBeatsThePlan(
      @ForAll @IntRange(min = 100, max = 5000) int small,
      @ForAll @IntRange(min = 4, max = 30) int bitsPerKey) {
    int words = (small + 20_000) * bitsPerKey / 64;
    double best = 2;
    for (int first = 1; first < words; first += 3) {
      best =
          Math.min(best, bestRate(64.0 * first, small) + bestRate(64.0 * (words - first), 20_000));
    }

    List<SizeClass> plan =
        new FilterPlanner(words, 64, 8, Sizing.OPTIMAL)
            .plan(demands(1, small, 20_000), Layout.SEPARATE, null);
    assertThat(SizeClass.falsePositiveRate(plan)).isCloseTo(best, withinPercentage(2));
  }

  private static double bestRate(double bits, int keys) {
    return IntStream.rangeClosed(1, 8)
        .mapToDouble(k -> Math.pow(1 - Math.exp(-k * keys / bits), k))
        .min()
        .orElseThrow();
  }

  @Property(seed = "2", tries = 150)
  void everyPlanFitsAndKeepsGroupsApartAlsoAfterAResize(
      @ForAll long seed, @ForAll Sizing sizing, @ForAll Layout layout) {
    var random = new Random(seed);
    int filters = 1 + random.nextInt(90);
    int words = filters + random.nextInt(1 << random.nextInt(16));
    List<Demand> demands =
        IntStream.range(0, filters)
            .mapToObj(
                i -> new Demand(i, random.nextInt(2), random.nextInt(1 << random.nextInt(18))))
            .toList();
    var planner = new FilterPlanner(words, 8 + random.nextInt(200), 1 + random.nextInt(32), sizing);

    List<SizeClass> plan =
        planner.plan(demands, layout, random.nextBoolean() ? null : 1 + random.nextInt(9));
    int[] counters =
        plan.stream().mapToInt(each -> FoldableCounters.sizeFor(each.size())).toArray();
    List<SizeClass> resized =
        planner.resize(
            plan.stream().map(each -> each.withKeys(filter -> random.nextInt(5000))).toList(),
            counters);

    assertThat(plan.stream().flatMap(each -> each.lanes().stream()))
        .containsExactlyInAnyOrderElementsOf(demands);
    assertThat(plan)
        .allMatch(each -> each.lanes().stream().map(Demand::group).distinct().count() == 1);
    assertThat(words(plan)).isLessThanOrEqualTo(words);
    assertThat(words(resized)).isLessThanOrEqualTo(words);
    assertThat(IntStream.range(0, plan.size()))
        .allMatch(
            i -> counters[i] % plan.get(i).size() == 0 && counters[i] % resized.get(i).size() == 0);
  }

  @Property(seed = "21", tries = 30)
  void foldedSizesComeNearTheBestOfAllDivisors(@ForAll long seed) {
    var random = new Random(seed);
    int[] keys = random.ints(3, 100, 2000).toArray();
    int counters = 55_440;
    var planner = new FilterPlanner(400, 64, 4, Sizing.OPTIMAL);
    List<SizeClass> classes = planner.plan(demands(1, keys), Layout.SEPARATE, null);
    int[] sizes = FoldableCounters.foldedSizes(counters);
    double best = Double.POSITIVE_INFINITY;
    for (int a = sizes.length - 24; a < sizes.length; a++) {
      for (int b = sizes.length - 24; b < sizes.length; b++) {
        for (int c = sizes.length - 24; c < sizes.length; c++) {
          var trial =
              List.of(
                  classes.get(0).withSize(sizes[a]),
                  classes.get(1).withSize(sizes[b]),
                  classes.get(2).withSize(sizes[c]));
          best = words(trial) <= 400 ? Math.min(best, SizeClass.falsePositiveRate(trial)) : best;
        }
      }
    }

    List<SizeClass> folded = planner.resize(classes, new int[] {counters, counters, counters});

    assertThat(SizeClass.falsePositiveRate(folded)).isLessThan(1.5 * best);
    for (SizeClass one : folded) {
      int next = IntStream.of(sizes).filter(size -> size > one.size()).findFirst().orElseThrow();
      assertThat(words(folded) - one.words() + one.withSize(next).words())
          .as("words, were one to grow")
          .isGreaterThan(400);
    }
  }
}
