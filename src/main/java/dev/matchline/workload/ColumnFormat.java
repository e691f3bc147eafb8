package dev.matchline.workload;

import dev.matchline.net.Prefix;
import dev.matchline.net.PrefixText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads lines of {@code prefix [origin]} or of {@code prefix next-hop[,next-hop...] [domain]}.
 *
 * <p>The first line that has a second column decides between the two. A vote of all lines would let
 * one damaged line change the meaning of the rest, where it should be an error.
 */
final class ColumnFormat implements TableFormat {
  private static final Pattern DOTTED_QUAD = Pattern.compile("\\d+\\.\\d+\\.\\d+\\.\\d+");
  private static final Pattern IP_ADDRESS = Pattern.compile("[\\p{XDigit}:.]+");
  private static final String HINT =
      "; if the file holds next hops, set workload.routes.second_column to next-hop";

  // Second columns repeat far more often than not, so each is worked out once.
  private final Map<String, String> domainsByField = new HashMap<>();
  private final Map<String, List<String>> nextHopsByField = new HashMap<>();

  private SecondColumn column;
  private boolean sawBarePrefix;

  ColumnFormat(SecondColumn column) {
    this.column = column;
  }

  @Override
  public void parse(String line, TableBuilder table) {
    List<String> fields = Fields.of(line);
    if (fields.isEmpty()) {
      return;
    }
    if (isPfx2as(fields)) {
      fields = List.of(fields.get(0) + "/" + fields.get(1), fields.get(2));
    }
    Prefix prefix = prefix(fields.get(0), table);
    if (column == SecondColumn.AUTO && fields.size() > 1) {
      column = recognise(fields);
    }
    if (column == SecondColumn.NEXT_HOP) {
      addWithNextHops(prefix, fields, table);
    } else if (fields.size() == 1) {
      sawBarePrefix = true;
      table.addBare(prefix);
    } else {
      addWithOrigin(prefix, fields, table);
    }
  }

  /**
   * CAIDA's tables have the length in a column of its own: {@code address length origin}. A line
   * that is anything else may still be an address, a numbered next hop and a domain.
   */
  private boolean isPfx2as(List<String> fields) {
    return column != SecondColumn.NEXT_HOP
        && fields.size() == 3
        && IP_ADDRESS.matcher(fields.get(0)).matches()
        && !PrefixText.isMac(fields.get(0))
        && fields.get(1).chars().allMatch(Character::isDigit)
        && (column == SecondColumn.ORIGIN || Origins.domain(fields.get(2)) != null);
  }

  private SecondColumn recognise(List<String> fields) {
    boolean numeric = Origins.domain(fields.get(1)) != null;
    if (numeric && fields.size() == 2) {
      return SecondColumn.ORIGIN;
    }
    if (sawBarePrefix) {
      throw new IllegalArgumentException(
          Fields.quote(fields.get(1)) + " seems to be a next hop, but the routes above have none");
    }
    return SecondColumn.NEXT_HOP;
  }

  private void addWithOrigin(Prefix prefix, List<String> fields, TableBuilder table) {
    String domain = domainsByField.computeIfAbsent(fields.get(1), Origins::domain);
    if (domain == null) {
      throw new IllegalArgumentException(
          "expected an origin AS, but found " + Fields.quote(fields.get(1)) + HINT);
    }
    if (fields.size() > 2) {
      throw new IllegalArgumentException(
          "expected nothing after the origin AS, but found " + Fields.quote(fields.get(2)) + HINT);
    }
    table.addWithOrigin(prefix, domain);
  }

  private void addWithNextHops(Prefix prefix, List<String> fields, TableBuilder table) {
    if (fields.size() == 1) {
      throw new IllegalArgumentException("expected a next hop after the prefix");
    }
    List<String> nextHops = nextHopsByField.computeIfAbsent(fields.get(1), ColumnFormat::nextHops);
    if (fields.size() > 3) {
      throw new IllegalArgumentException(
          "expected at most a prefix, next hops and a domain, but found also "
              + Fields.quote(fields.get(3)));
    }
    table.addWithNextHops(
        prefix, nextHops, fields.size() == 3 ? fields.get(2) : TableBuilder.NO_DOMAIN);
  }

  private static Prefix prefix(String field, TableBuilder table) {
    try {
      return PrefixText.parse(field, table::countClearedHostBits);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Fields.quote(field) + " is not a prefix: " + e.getMessage(), e);
    }
  }

  private static List<String> nextHops(String field) {
    List<String> names = List.of(field.split(",", -1));
    if (names.contains("")) {
      throw new IllegalArgumentException(
          "expected next hops with commas and no spaces between, but found " + Fields.quote(field));
    }
    return names.stream().map(ColumnFormat::nextHop).toList();
  }

  /** Gives an address one name however it is written. */
  private static String nextHop(String text) {
    try {
      return PrefixText.parse(text).toString();
    } catch (IllegalArgumentException e) {
      if (DOTTED_QUAD.matcher(text).matches()) {
        throw new IllegalArgumentException(
            Fields.quote(text) + " is not a next hop: " + e.getMessage(), e);
      }
      return text;
    }
  }
}
