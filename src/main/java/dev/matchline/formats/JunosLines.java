package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Family;
import dev.matchline.net.Prefix;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the IPv4 and IPv6 routes of Junos's {@code show route forwarding-table}. A row is {@code
 * destination type references [next hop] type index references [interface]}, and wraps freely.
 */
final class JunosLines extends ListingLines {
  private static final Set<String> ROUTE_TYPES =
      Set.of(
          "perm", "user", "intf", "dest", "iddn", "ifdn", "ifcl", "clon", "cach", "ignr", "idcl");

  /** These only lead on to the next hops on the lines below. */
  private static final Set<String> INDIRECTIONS = Set.of("indr", "ulst", "comp", "idxd");

  private static final Pattern SECTION = Pattern.compile("[A-Za-z][\\w-]*:");

  private String section = "internet:";
  private String gateway = "";
  private boolean isOtherTable;

  JunosLines(Remarks remarks) {
    super(remarks);
  }

  @Override
  boolean read(List<String> words, boolean isIndented) {
    String first = words.get(0).toLowerCase(Locale.ROOT);
    if (first.equals("routing") || first.equals("destination")) {
      begin(null);
      isOtherTable =
          first.equals("routing")
              ? !words.get(words.size() - 1).matches("(?i)(default\\.)?inet6?")
              : isOtherTable;
      return true;
    }
    if (words.size() == 1 && SECTION.matcher(first).matches()) {
      section = first;
      return true;
    }
    if (first.startsWith("<")) {
      return false;
    }
    if (isIndented) {
      readPath(words);
      return true;
    }
    if (!isOtherTable && !first.equals("default") && !Fields.looksLikeAnAddress(first)) {
      return false;
    }
    begin(destination(first));
    gateway = "";
    readPath(words.subList(1, words.size()));
    return true;
  }

  private @Nullable Prefix destination(String text) {
    boolean isIpv6 = section.equals("internet6:");
    int slash = text.indexOf('/');
    String address = slash < 0 ? text : text.substring(0, slash);
    long dots = address.chars().filter(character -> character == '.').count();
    if (isOtherTable || (!isIpv6 && !section.equals("internet:"))) {
      remarks.count("Left out %s of other tables than the default one for IP.", "route");
    } else if (dots > 3 || text.contains(",") || text.matches(".*/(129|1[3-9]\\d|2\\d\\d)")) {
      remarks.count("Left out %s for a multicast group and source.", "route");
    } else if (text.equals("default")) {
      return Prefix.of(isIpv6 ? Family.IPV6 : Family.IPV4, 0);
    } else {
      // Junos may leave out the zeros that end an IPv4 prefix, as in 10.1/16.
      String zeros = isIpv6 || slash < 0 ? "" : ".0".repeat((int) (3 - dots));
      return Fields.prefix(address + zeros + text.substring(address.length()), remarks);
    }
    return null;
  }

  private void readPath(List<String> row) {
    int at = !row.isEmpty() && ROUTE_TYPES.contains(row.get(0).toLowerCase(Locale.ROOT)) ? 2 : 0;
    if (at < row.size() && row.get(at).matches(".*[.:].*")) {
      gateway = row.get(at++);
    }
    if (at < row.size() && !INDIRECTIONS.contains(row.get(at).toLowerCase(Locale.ROOT))) {
      String last = row.get(row.size() - 1);
      boolean hasInterface = at < row.size() - 1 && !last.matches("\\d+");
      // Without an interface the packet goes nowhere, and the type says how: locl, dscd, rjct.
      add(!hasInterface ? row.get(at) : gateway.isEmpty() ? last : gateway);
      gateway = "";
    }
  }
}
