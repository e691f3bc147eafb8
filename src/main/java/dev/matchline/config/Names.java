package dev.matchline.config;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Spells, joins and compares the names that a config uses. */
final class Names {
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

  private Names() {}

  static String snakeCase(String camelCase) {
    return WORD_START.matcher(camelCase).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  static String kebabCase(String word) {
    return word.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a constant's own {@code toString} if it has one, or else its name in kebab case. */
  static String spelling(Enum<?> constant) {
    String text = constant.toString();
    return text.equals(constant.name()) ? kebabCase(text) : text;
  }

  /** Joins two dotted paths, either of which may be empty. */
  static String join(String section, String key) {
    return section.isEmpty() || key.isEmpty() ? section + key : section + "." + key;
  }

  /** Returns "a", "a or b", "a, b or c" and so on. */
  static String either(Collection<String> names) {
    List<String> all = List.copyOf(names);
    int last = all.size() - 1;
    return last < 1
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }

  /** Returns the known name that is the fewest slips away, if at most a third of it differs. */
  static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .filter(name -> slips(typed, name) <= Math.max(1, name.length() / 3))
        .min(Comparator.comparingInt(name -> slips(typed, name)));
  }

  /** Counts letters added, dropped, changed or swapped: the optimal string alignment distance. */
  private static int slips(String typed, String name) {
    String a = kebabCase(typed);
    String b = kebabCase(name);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
