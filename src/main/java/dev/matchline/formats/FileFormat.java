package dev.matchline.formats;

import dev.matchline.io.ByteInput;
import dev.matchline.io.TextInput;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of file that can be read, and how each is told by its first bytes or lines. */
public enum FileFormat {
  PCAP(""),
  PCAPNG(""),
  MRT(""),
  // The first of these text formats whose pattern is found on any of the first lines applies.
  BGPDUMP("^(TABLE_DUMP|BGP4MP)\\w*\\|"),
  JUNOS("^Routing table: |^Destination +Type +RtRef"),
  CISCO_CEF("^Prefix +Next Hop +Interface"),
  CISCO_MACS(
      "^\\W*vlan +mac address +type|^Mac Address Table|^\\W*(\\d+|All)"
          + " +\\p{XDigit}{4}\\.\\p{XDigit}{4}\\.\\p{XDigit}{4} +(dynamic|static)"),
  CISCO_ROUTES(
      "^Codes: |^Gateway of last resort| \\[\\d+/\\d+]( via |,)| is directly connected| is"
          + " (variably )?subnetted"),
  IP_ROUTE(
      "^[^#;]\\S*( \\S+)? (via \\S+( \\S+)? )?dev \\S|^(default|[\\p{XDigit}.:/]+) via"
          + " [\\p{XDigit}.:]+|^(blackhole|unreachable|prohibit) "),
  UPDATE_LOG(
      "^([\\d.]+[\\s,;|]+)?(A|W|announce|withdraw|[+-])[\\s,;|]+\\p{XDigit}*[.:x]\\S*\\p{XDigit}"),
  TOPOLOGY("<graphml|<!DOCTYPE graphml|^graph\\s*(\\[|$)"),
  /** A prefix or address on each line, and perhaps more columns: the rest of the text formats. */
  COLUMNS("");

  private static final int LINES_TO_JUDGE_BY = 200;
  private static final int LONGEST_LINE_TO_JUDGE = 300;

  private final String telltale;

  FileFormat(String telltale) {
    this.telltale = telltale;
  }

  /** Recognises an input, and leaves it unread. */
  public static FileFormat of(ByteInput input) {
    byte[] head = input.peek(ByteInput.BUFFER_BYTES);
    if (PcapDecoder.recognises(head)) {
      return PCAP;
    }
    if (PcapngDecoder.recognises(head)) {
      return PCAPNG;
    }
    if (MrtDecoder.recognises(head)) {
      return MRT;
    }
    List<String> lines = firstLines(head);
    for (FileFormat format : values()) {
      if (!format.telltale.isEmpty()
          && lines.stream()
              .anyMatch(Pattern.compile(format.telltale, Pattern.CASE_INSENSITIVE).asPredicate())) {
        return format;
      }
    }
    return COLUMNS;
  }

  /** Returns whether an input of columns starts like a table, rather than like a list of links. */
  public static boolean startsWithAddresses(ByteInput input) {
    return firstLines(input.peek(ByteInput.BUFFER_BYTES)).stream()
        .flatMap(line -> Arrays.stream(line.split("[\\s,;|\"]+", -1)))
        .anyMatch(Fields::looksLikeAnAddress);
  }

  private static List<String> firstLines(byte[] head) {
    return new String(head, TextInput.charsetOf(head))
        .replace("\ufeff", "")
        .lines()
        .map(
            line ->
                Fields.squeezed(line.substring(0, Math.min(line.length(), LONGEST_LINE_TO_JUDGE))))
        .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith(";"))
        .limit(LINES_TO_JUDGE_BY)
        .toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
