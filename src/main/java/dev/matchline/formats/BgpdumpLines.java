package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads the output of {@code bgpdump -m}: {@code TYPE|time|B, A, W or STATE|peer|AS|...}. */
final class BgpdumpLines implements LineFormat {
  private static final String ESTABLISHED = "6";

  private final Map<String, String> addresses = new HashMap<>();
  private final Remarks remarks;

  BgpdumpLines(Remarks remarks) {
    this.remarks = remarks;
  }

  @Override
  public void parse(String line, Consumer<RouteRecord> records) {
    String text = line.strip();
    if (text.isEmpty() || text.startsWith("#")) {
      return;
    }
    String[] fields = text.split("\\|", -1);
    if (fields.length == 1) {
      remarks.count("Left out %s that bgpdump did not write.", "line");
      return;
    }
    require(fields, 6);
    String type = fields[0].toUpperCase(Locale.ROOT);
    String kind = fields[2].toUpperCase(Locale.ROOT);
    long micros = Fields.micros(fields[1]);
    String peer = addresses.computeIfAbsent(fields[3], Fields::nextHop);
    if (type.contains("LOCAL")) {
      MrtDecoder.countOwnMessage(remarks);
    } else if (kind.equals("STATE")) {
      records.accept(new RouteRecord.StateChange(micros, peer, fields[5].equals(ESTABLISHED)));
    } else {
      // Under ADD-PATH the path's number comes after the prefix.
      int shift = type.endsWith("_AP") ? 1 : 0;
      require(fields, kind.equals("W") ? 6 + shift : 9 + shift);
      var source =
          new RouteRecord.Source(
              peer,
              number(fields[4]),
              shift == 0 ? 0 : number(fields[6]),
              /* isMulticast= */ false);
      Prefix prefix = Fields.prefix(fields[5], remarks);
      records.accept(
          switch (kind) {
            case "W" -> new RouteRecord.Withdrawal(micros, prefix, source);
            case "A", "B" ->
                entry(
                    micros, kind.equals("A"), prefix, source, fields[6 + shift], fields[8 + shift]);
            default ->
                throw new IllegalArgumentException(
                    "expected B, A, W or STATE in the third field, but found "
                        + Fields.quote(kind));
          });
    }
  }

  private RouteRecord entry(
      long micros,
      boolean isAnnouncement,
      Prefix prefix,
      RouteRecord.Source source,
      String path,
      String nextHop) {
    // The segments of a confederation, in brackets, do not count towards the length.
    List<String> hops =
        Fields.of(
            path.indexOf('(') < 0 && path.indexOf('[') < 0
                ? path
                : path.replaceAll("[(\\[][^)\\]]*[)\\]]", ""));
    String origin = hops.isEmpty() ? Long.toString(source.peerAs()) : hops.get(hops.size() - 1);
    String hop =
        nextHop.isEmpty() ? source.peer() : addresses.computeIfAbsent(nextHop, Fields::nextHop);
    return new RouteRecord.Entry(
        micros, isAnnouncement, prefix, List.of(hop), origin, source, hops.size());
  }

  private static void require(String[] fields, int count) {
    if (fields.length < count) {
      throw new IllegalArgumentException(
          "expected at least " + count + " fields of bgpdump -m, but found " + fields.length);
    }
  }

  private static long number(String field) {
    try {
      return Long.parseLong(
          Objects.requireNonNullElse(
              field.indexOf('.') < 0 ? field : Origins.domain(field), field));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("expected a number, but found " + Fields.quote(field), e);
    }
  }
}
