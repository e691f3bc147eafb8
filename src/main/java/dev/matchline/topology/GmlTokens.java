package dev.matchline.topology;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits GML into brackets, words and strings. A string keeps its quotes, and may span lines. */
final class GmlTokens {
  private static final Pattern TOKEN = Pattern.compile("#.*|[\\[\\]]|\"[^\"]*\"?|[^\\s\\[\\]\"]+");

  private final Lines lines;
  private final Matcher tokens = TOKEN.matcher("");

  GmlTokens(Lines lines) {
    this.lines = lines;
  }

  /** Returns the next token, or null after the last. */
  @Nullable String next() {
    while (!tokens.find() || tokens.group().startsWith("#")) {
      String line = lines.next();
      if (line == null) {
        return null;
      }
      tokens.reset(line);
    }
    String token = tokens.group();
    boolean isOpen = token.startsWith("\"") && token.indexOf('"', 1) < 0;
    return isOpen ? finishString(token) : token;
  }

  private String finishString(String start) {
    long opened = lines.number();
    var string = new StringBuilder(start);
    for (String line = lines.next(); line != null; line = lines.next()) {
      int end = line.indexOf('"') + 1;
      if (end > 0) {
        tokens.reset(line.substring(end));
        return string.append(' ').append(line, 0, end).toString();
      }
      string.append(' ').append(line);
    }
    throw lines.errorAt(opened, "the string that starts here has no closing quote");
  }
}
