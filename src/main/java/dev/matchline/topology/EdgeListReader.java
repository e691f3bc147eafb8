package dev.matchline.topology;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads an edge from each line: two nodes and perhaps a weight. That covers Rocketfuel's maps,
 * CAIDA's AS relationships, CSV and what NetworkX writes.
 */
final class EdgeListReader {
  private static final int MOST_FIELDS = 3;
  private static final Pattern COMMENT = Pattern.compile("\\s#.*");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern TABS = Pattern.compile("\t+");
  private static final Pattern BAR = Pattern.compile("\\|");

  /** Rocketfuel's names have commas, as in "Anaheim,+CA4101", and so may a name in quotes. */
  private static final Pattern COMMA =
      Pattern.compile(",(?!\\+)(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)");

  private static final Pattern HEADING =
      Pattern.compile("(?i)(source|src|from) (target|destination|dst|to)");
  private static final Pattern NETWORKX_WEIGHT = Pattern.compile("'weight': *([^,}]*)");

  private final Lines lines;
  private final TopologyBuilder builder;

  EdgeListReader(Lines lines, TopologyBuilder builder) {
    this.lines = lines;
    this.builder = builder;
  }

  void read() {
    boolean isFirst = true;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!Lines.isBlankOrComment(line)) {
        readEdge(COMMENT.matcher(line).replaceFirst("").strip(), isFirst);
        isFirst = false;
      }
    }
  }

  private void readEdge(String line, boolean isFirst) {
    List<String> fields = fields(line);
    if (fields.size() < 2 || fields.size() > MOST_FIELDS || fields.subList(0, 2).contains("")) {
      throw lines.error("expected two nodes and perhaps a weight, found " + Lines.quoted(line));
    }
    String from = fields.get(0);
    String to = fields.get(1);
    if (isFirst && HEADING.matcher(from + " " + to).matches()) {
      builder.note("Line " + lines.number() + " is taken as a heading.");
      return;
    }
    builder.mention(from);
    builder.mention(to);
    boolean hasWeight = fields.size() == 3 && !fields.get(2).isEmpty();
    builder.edge(from, to, hasWeight ? fields.get(2) : null, lines.number());
  }

  private static List<String> fields(String line) {
    if (line.contains("|")) {
      // CAIDA's further fields are the type of relationship and its source.
      return split(BAR, line).stream().limit(2).toList();
    }
    int brace = line.indexOf('{');
    if (brace > 0 && line.endsWith("}")) {
      Matcher weight = NETWORKX_WEIGHT.matcher(line);
      return split(SPACES, line.substring(0, brace) + (weight.find() ? weight.group(1) : ""));
    }
    if (!line.contains("\t")) {
      return split(COMMA.matcher(line).find() ? COMMA : SPACES, line);
    }
    // Between tabs a name may have spaces, unless the line reads well without that.
    List<String> words = split(SPACES, line);
    boolean isEdge = words.size() == 3 && TopologyBuilder.isNumber(words.get(2));
    return isEdge ? words : split(TABS, line);
  }

  private static List<String> split(Pattern separator, String line) {
    return Stream.of(separator.split(line.strip(), MOST_FIELDS + 1))
        .map(field -> field.replace("\"", "").strip())
        .toList();
  }
}
