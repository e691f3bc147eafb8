package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads what a router prints, in which a route's next hops may go on over further lines. */
abstract class ListingLines implements LineFormat {
  final Remarks remarks;
  private final Set<String> nextHops = new LinkedHashSet<>();
  private final List<RouteRecord> finished = new ArrayList<>();
  private @Nullable Prefix prefix;

  ListingLines(Remarks remarks) {
    this.remarks = remarks;
  }

  /**
   * Takes in the words of a line that has some, and returns false if it is none of the listing's.
   */
  abstract boolean read(List<String> words, boolean isIndented);

  /** Ends the route so far and starts another, or none. */
  final void begin(@Nullable Prefix next) {
    if (prefix != null) {
      finished.add(RouteRecord.Entry.row(prefix, List.copyOf(nextHops), ""));
    }
    prefix = next;
    nextHops.clear();
  }

  /** Adds a next hop to the route so far, and returns whether there is such a route. */
  final boolean add(String nextHop) {
    if (prefix != null) {
      nextHops.add(Fields.nextHop(nextHop));
    }
    return prefix != null;
  }

  @Override
  public final void parse(String line, Consumer<RouteRecord> records) {
    String text = Fields.squeezed(line);
    if (!text.isEmpty()
        && !read(List.of(text.split(" ", -1)), Character.isWhitespace(line.charAt(0)))) {
      remarks.count("Left out %s of prompts, legends and other text.", "line");
    }
    flush(records);
  }

  @Override
  public final void finish(Consumer<RouteRecord> records) {
    begin(null);
    flush(records);
  }

  private void flush(Consumer<RouteRecord> records) {
    finished.forEach(records);
    finished.clear();
  }

  /** Returns the word after the first that equals a keyword, or an empty one. */
  static String after(List<String> words, String keyword) {
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).equalsIgnoreCase(keyword)) {
        return words.get(i + 1);
      }
    }
    return "";
  }
}
