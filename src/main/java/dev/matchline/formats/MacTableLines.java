package dev.matchline.formats;

import dev.matchline.io.Remarks;
import dev.matchline.net.Prefix;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads Cisco's {@code show mac address-table}, whose last column lists the ports. */
final class MacTableLines extends ListingLines {
  private static final Pattern MAC = Pattern.compile("(\\p{XDigit}{4}\\.){2}\\p{XDigit}{4}");
  private static final Pattern NO_PORT = Pattern.compile("(?i)[-~\\d]+|yes|no|static|dynamic|[FT]");

  MacTableLines(Remarks remarks) {
    super(remarks);
  }

  @Override
  boolean read(List<String> words, boolean isIndented) {
    int at =
        IntStream.range(0, words.size())
            .filter(i -> MAC.matcher(words.get(i)).matches())
            .findFirst()
            .orElse(-1);
    String last = words.get(words.size() - 1);
    if (at < 0) {
      return words.size() == 1 && isIndented && last.matches("\\w.*[/,].*") && addPorts(last);
    }
    Prefix address = Fields.prefix(words.get(at), remarks);
    String vlan = at == 0 ? "" : words.get(at - 1).replace("*", "");
    begin(vlan.matches("\\d+") ? Fields.inVlan(address, vlan) : address);
    return at == words.size() - 1 || NO_PORT.matcher(last).matches() || addPorts(last);
  }

  private boolean addPorts(String ports) {
    return Arrays.stream(ports.split(",", -1)).filter(port -> !port.isEmpty()).allMatch(this::add);
  }
}
