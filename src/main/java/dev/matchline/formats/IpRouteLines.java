package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads Linux's {@code ip route} and {@code ip -6 route}. */
final class IpRouteLines extends ListingLines {
  private static final Set<String> TYPES =
      Set.of(
          "unicast",
          "local",
          "broadcast",
          "multicast",
          "anycast",
          "blackhole",
          "unreachable",
          "prohibit",
          "throw");

  private final Map<Prefix, Long> metrics = new HashMap<>();
  private boolean isIpv6;

  IpRouteLines(Remarks remarks) {
    super(remarks);
  }

  @Override
  boolean read(List<String> words, boolean isIndented) {
    String first = words.get(0).toLowerCase(Locale.ROOT);
    if (first.equals("nexthop")) {
      return addPath(words, "");
    }
    String type = TYPES.contains(first) && words.size() > 1 ? first : "";
    String destination = words.get(type.isEmpty() ? 0 : 1);
    boolean isDefault = destination.equalsIgnoreCase("default");
    if (!isDefault && !Fields.looksLikeAnAddress(destination)) {
      return false;
    }
    // "default" names no family. Its gateway does, or else the routes around it.
    String hint = isDefault ? after(words, "via") : destination;
    isIpv6 = hint.isEmpty() ? isIpv6 || words.contains("pref") : hint.contains(":");
    Prefix prefix = Fields.prefix(isDefault ? isIpv6 ? "::/0" : "0.0.0.0/0" : destination, remarks);
    String metric = after(words, "metric");
    long cost = metric.matches("\\d{1,10}") ? Long.parseLong(metric) : 0;
    // The kernel lists a prefix's routes from the best to the worst.
    if (metrics.computeIfAbsent(prefix, unused -> cost) < cost) {
      remarks.count("Left out %s behind one of a lower metric.", "route");
      begin(null);
    } else {
      begin(prefix);
      addPath(words, type);
    }
    return true;
  }

  private boolean addPath(List<String> words, String type) {
    String via = after(words, "via");
    String gateway = via.startsWith("inet") ? after(words, via) : via;
    String nextHop =
        Stream.of(gateway, type.equals("unicast") ? "" : type, after(words, "dev"))
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    return !nextHop.isEmpty() && add(nextHop);
  }
}
