package dev.matchline.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says which column of a table holds what, from the names in its header row. */
record Header(Map<Header.Column, Integer> places, List<String> unused) {
  /** What a column can hold, and the names that people give it. */
  enum Column {
    PREFIX(
        "(ip)?(prefix|network|destination|dest|dst|address|addr|cidr|route|subnet|ip)(address)?|mac(address|addr)?"),
    LENGTH("(prefix|mask|net)?(length|len|mask)"),
    NEXT_HOP("(next|out)?(hop|port|interface)s?(ip|address)?|nh|gateway|gw|via"),
    ORIGIN("origin(as|asn)?|asn?|asnumber"),
    DOMAIN("domain"),
    VLAN("vlan(id)?|vid");

    private final String names;

    Column(String names) {
      this.names = names;
    }
  }

  /** Returns the header that a row is, or null if none of its cells names the prefix. */
  static @Nullable Header of(List<String> cells) {
    var places = new EnumMap<Column, Integer>(Column.class);
    var unused = new ArrayList<String>();
    for (int i = 0; i < cells.size(); i++) {
      String name = cells.get(i).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
      Optional<Column> column =
          Arrays.stream(Column.values())
              .filter(each -> name.matches(each.names) && !places.containsKey(each))
              .findFirst();
      if (column.isPresent()) {
        places.put(column.get(), i);
      } else if (!name.isEmpty()) {
        unused.add(cells.get(i));
      }
    }
    return places.containsKey(Column.PREFIX) ? new Header(places, unused) : null;
  }

  boolean has(Column column) {
    return places.containsKey(column);
  }

  /** Returns a row's cell in a column, which is empty if there is none. */
  String cell(List<String> row, Column column) {
    int place = places.getOrDefault(column, row.size());
    return place < row.size() ? row.get(place) : "";
  }
}
