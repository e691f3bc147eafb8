package dev.matchline.drive;

import dev.matchline.io.Excerpt;
import dev.matchline.io.TextInput;
import dev.matchline.spec.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a trace of memory requests: on each line a hexadecimal address, a kind and a cycle. */
final class DramTrace {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern ADDRESS = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,16})");
  private static final Pattern CYCLE = Pattern.compile("\\d{1,18}");

  /** A read or write of the burst that holds an address. */
  record Request(long address, boolean isWrite, long arrival) {}

  private final TextInput input;

  DramTrace(TextInput input) {
    this.input = input;
  }

  /** Returns the next request, or null after the last. */
  @Nullable Request next() {
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      String text = line.split("#", 2)[0].strip();
      if (!text.isEmpty()) {
        return parse(text);
      }
    }
    return null;
  }

  private Request parse(String text) {
    String[] fields = BLANKS.split(text, -1);
    if (fields.length != 3) {
      throw expected("'ADDRESS READ CYCLE' or 'ADDRESS WRITE CYCLE'", text);
    }
    Matcher address = ADDRESS.matcher(fields[0]);
    if (!address.matches()) {
      throw expected("an address of up to 16 hexadecimal digits", fields[0]);
    }
    boolean isWrite = fields[1].equalsIgnoreCase("WRITE");
    if (!isWrite && !fields[1].equalsIgnoreCase("READ")) {
      throw expected("READ or WRITE", fields[1]);
    }
    if (!CYCLE.matcher(fields[2]).matches()) {
      throw expected("a cycle of up to 18 decimal digits", fields[2]);
    }
    return new Request(
        Long.parseUnsignedLong(address.group(1), 16), isWrite, Long.parseLong(fields[2]));
  }

  private InputException expected(String what, String found) {
    return input.error("expected " + what + ", found '" + Excerpt.of(found) + "'");
  }
}
