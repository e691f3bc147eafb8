package dev.matchline.formats;

import dev.matchline.io.Remarks;
import java.util.List;

/** Reads Cisco's {@code show ip cef}. An attached route's next hop is its interface. */
final class CefLines extends ListingLines {
  CefLines(Remarks remarks) {
    super(remarks);
  }

  @Override
  boolean read(List<String> words, boolean isIndented) {
    String first = words.get(0);
    if (first.contains("/") && Fields.looksLikeAnAddress(first)) {
      begin(Fields.prefix(first, remarks));
      return words.size() == 1 || addPath(words.subList(1, words.size()));
    }
    boolean isPath = Fields.looksLikeAnAddress(first) || first.equalsIgnoreCase("attached");
    return isPath ? addPath(words) : first.equalsIgnoreCase("Prefix");
  }

  private boolean addPath(List<String> words) {
    return add(words.get(words.get(0).equalsIgnoreCase("attached") ? words.size() - 1 : 0));
  }
}
