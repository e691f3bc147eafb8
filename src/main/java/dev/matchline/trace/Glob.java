package dev.matchline.trace;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One pattern of a {@link SignalFilter}. */
final class Glob {
  private static final Pattern TOKEN = Pattern.compile("\\*+|\\?|[^*?]+");

  private final String text;
  private final Pattern pattern;

  Glob(String text) {
    this.text = text;
    // A path that is copied from a waveform viewer starts with the file's outermost scope.
    String root = VcdHeader.ROOT + ".";
    String body =
        TOKEN
            .matcher(text.startsWith(root) ? text.substring(root.length()) : text)
            .results()
            .map(token -> regex(token.group()))
            .collect(Collectors.joining());
    this.pattern = Pattern.compile("(?:^|\\.)" + body + "(?:\\.|$)");
  }

  boolean matches(String path) {
    return pattern.matcher(bounded(path)).find();
  }

  /** Returns how many of this glob's pairs of adjacent characters occur in a path. */
  int likeness(String path) {
    String own = bounded(text.toLowerCase(Locale.ROOT));
    String other = bounded(path);
    return IntStream.range(1, own.length())
        .map(i -> other.contains(own.substring(i - 1, i + 1)) ? 1 : 0)
        .sum();
  }

  /** Puts a dot at each end, so that the first and last names look like any other. */
  private static String bounded(String path) {
    return "." + path + ".";
  }

  private static String regex(String token) {
    return switch (token.charAt(0)) {
      case '*' -> ".*";
      case '?' -> "[^.]";
      default -> Pattern.quote(token);
    };
  }

  @Override
  public String toString() {
    return text;
  }
}
