package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads Cisco's {@code show ip route} and {@code show ipv6 route}, and listings like them. */
final class CiscoRouteLines extends ListingLines {
  private static final Pattern CODE = Pattern.compile("[A-Za-z*+%&>][A-Za-z0-9*+%&>]{0,4}");
  private static final Pattern HEADING =
      Pattern.compile("(?i)(\\S+)/(\\d+) is (variably )?subnetted.*");

  /** The network of the last "is subnetted" heading, whose routes leave out their length. */
  private @Nullable Prefix subnetted;

  private String subnetLength = "";

  CiscoRouteLines(Remarks remarks) {
    super(remarks);
  }

  @Override
  boolean read(List<String> words, boolean isIndented) {
    Matcher heading = HEADING.matcher(String.join(" ", words));
    if (heading.matches()) {
      begin(null);
      subnetted = heading.group(3) == null ? classful(heading.group(1)) : null;
      subnetLength = heading.group(2);
      return true;
    }
    int at = 0;
    while (at < Math.min(3, words.size())
        && CODE.matcher(words.get(at)).matches()
        && !isPathWord(words.get(at))) {
      at++;
    }
    String address = at < words.size() ? words.get(at).replace(",", "") : "";
    if (Fields.looksLikeAnAddress(address)) {
      begin(address.contains("/") ? Fields.prefix(address, remarks) : withoutLength(address));
      return at + 1 == words.size()
          || addPath(words.subList(at + 1, words.size()))
          || address.contains("/");
    }
    return (words.get(0).startsWith("[") || isPathWord(words.get(0))) && addPath(words);
  }

  private static boolean isPathWord(String word) {
    return word.matches("(?i)\\*{0,2}via|is");
  }

  /**
   * A path is through the address after "via", or else through the interface that ends the line.
   */
  private boolean addPath(List<String> words) {
    List<String> plain = words.stream().map(word -> word.replaceAll("^\\*+|,$|%.*", "")).toList();
    String via = after(plain, "via");
    String last = plain.get(plain.size() - 1);
    boolean namesInterface =
        words.size() > 1 && words.get(words.size() - 2).endsWith(",") && last.matches("[A-Za-z].*");
    return via.isEmpty() ? namesInterface && add(last) : add(via);
  }

  private Prefix withoutLength(String address) {
    Prefix network = classful(address);
    return network.equals(subnetted)
        ? Fields.prefix(address + "/" + subnetLength, remarks)
        : network;
  }

  private Prefix classful(String text) {
    Prefix address = Fields.prefix(text, remarks);
    return address.withLength(!address.bit(0) ? 8 : !address.bit(1) ? 16 : 24);
  }
}
