package dev.matchline.workload;

import java.util.ArrayList;
import java.util.List;

/** Splits the lines of a text table, and shows their parts in messages. */
final class Fields {
  private static final int LONGEST_QUOTE = 60;

  private Fields() {}

  /** Returns what stands between blanks, up to a comment. */
  static List<String> of(String line) {
    var fields = new ArrayList<String>(3);
    int start = 0;
    for (int i = 0; ; i++) {
      char next = i < line.length() ? line.charAt(i) : '#';
      boolean last = next == '#' || next == ';';
      if (last || next <= ' ' || Character.isSpaceChar(next)) {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      } else if (next == '\ufffd') {
        // Names that differ only in such bytes would become one name.
        throw new IllegalArgumentException("bytes that are not UTF-8 may stand only in a comment");
      }
      if (last) {
        return fields;
      }
    }
  }

  /** Returns a field in quotes, cut to a length that a message can bear. */
  static String quote(String field) {
    return "'"
        + (field.length() > LONGEST_QUOTE ? field.substring(0, LONGEST_QUOTE) + "..." : field)
        + "'";
  }
}
