package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of columns, apart by blanks, commas, semicolons, tabs or bars: prefix lists, ipasn
 * and pfx2as files, and CSV. Titles and a header may come first, and a header names the columns.
 */
final class ColumnLines implements LineFormat {
  private static final char BLANKS = ' ';
  private static final int MOST_TITLES = 20;

  /** A first cell and the mark after it. A semicolon after a blank starts a comment. */
  private static final Pattern FIRST_CELL =
      Pattern.compile("\\s*(?:\"[^\"]*\"|[^\\s,;|]*)(?:;|\\s*[,|])");

  private final Routing routing;
  private final Remarks remarks;
  private @Nullable Header header;
  private char delimiter = BLANKS;
  private boolean hasBegun;
  private int titles;

  ColumnLines(SecondColumn secondColumn, Remarks remarks) {
    this.routing = new Routing(secondColumn);
    this.remarks = remarks;
  }

  @Override
  public void parse(String line, Consumer<RouteRecord> records) {
    if (isComment(line) || (!hasBegun && !begins(line))) {
      return;
    }
    List<String> cells = split(line, delimiter);
    if (!cells.isEmpty()) {
      records.accept(header == null ? byPosition(cells) : byName(header, cells));
    }
  }

  private boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") || (text.startsWith(";") && !(hasBegun && delimiter == ';'));
  }

  /** Returns whether a line is the first route, and otherwise takes it as a header or a title. */
  private boolean begins(String line) {
    char mark = header != null ? delimiter : delimiterOf(line);
    List<String> cells = split(line, mark);
    if (cells.isEmpty()) {
      return false;
    }
    if (Fields.looksLikeAnAddress(
        header != null ? header.cell(cells, Header.Column.PREFIX) : cells.get(0))) {
      delimiter = mark;
      hasBegun = true;
      return true;
    }
    if (header != null) {
      remarks.count("Left out %s above the table.", "line");
    }
    delimiter = headerDelimiterOf(line);
    // Without a delimiter, a name of two words must be joined to be one cell.
    header =
        Header.of(
            split(
                delimiter == BLANKS
                    ? line.replaceAll("(?i)\\b(next|mac|origin|ip) (?=hop|address|as)", "$1")
                    : line,
                delimiter));
    if (header == null) {
      remarks.count("Left out %s above the table.", "line");
    }
    if (++titles > MOST_TITLES) {
      throw new IllegalArgumentException(
          "expected a table that starts each row with a prefix or address, but found "
              + Fields.quote(cells.get(0)));
    }
    return false;
  }

  private static char delimiterOf(String row) {
    Matcher first = FIRST_CELL.matcher(row);
    return first.lookingAt() ? row.charAt(first.end() - 1) : row.indexOf('"') >= 0 ? '\t' : BLANKS;
  }

  private static char headerDelimiterOf(String line) {
    return (char)
        "\t;,|".chars().filter(mark -> line.indexOf(mark) >= 0).findFirst().orElse(BLANKS);
  }

  private static List<String> split(String line, char delimiter) {
    return delimiter == BLANKS ? Fields.of(line) : Fields.of(line, delimiter);
  }

  private RouteRecord byPosition(List<String> cells) {
    // CAIDA's pfx2as has the length in a column of its own: address, length, origin.
    boolean hasLength =
        cells.size() == 3
            && cells.get(0).indexOf('/') < 0
            && routing.mayHoldOrigins()
            && isIpAndLength(cells.get(0), cells.get(1))
            && routing.isOrigin(cells.get(2));
    Prefix prefix =
        Fields.prefix(hasLength ? cells.get(0) + "/" + cells.get(1) : cells.get(0), remarks);
    return routing.row(prefix, cells.subList(hasLength ? 2 : 1, cells.size()));
  }

  private static boolean isIpAndLength(String address, String length) {
    long dots = address.chars().filter(character -> character == '.').count();
    long colons = address.chars().filter(character -> character == ':').count();
    return !length.isEmpty()
        && length.chars().allMatch(Character::isDigit)
        && (dots == 3 || colons == 7 || address.contains("::"));
  }

  private RouteRecord byName(Header names, List<String> cells) {
    if (!names.unused().isEmpty()) {
      remarks.count("Ignored the columns " + names.unused() + " in %s.", "row");
    }
    String length = names.cell(cells, Header.Column.LENGTH).replace("/", "");
    Prefix prefix =
        Fields.prefix(
            names.cell(cells, Header.Column.PREFIX) + (length.isEmpty() ? "" : "/" + length),
            remarks);
    String vlan = names.cell(cells, Header.Column.VLAN);
    Prefix name = vlan.isEmpty() ? prefix : Fields.inVlan(prefix, vlan);
    String origin = names.cell(cells, Header.Column.ORIGIN);
    String domain =
        origin.isEmpty()
            ? Fields.name(names.cell(cells, Header.Column.DOMAIN))
            : routing.origin(origin);
    return names.has(Header.Column.NEXT_HOP)
        ? routing.withNextHops(name, List.of(names.cell(cells, Header.Column.NEXT_HOP), domain))
        : RouteRecord.Entry.row(name, null, domain);
  }
}
