package dev.matchline.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.matchline.spec.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Streams the lines of a text that may be compressed. Every failure is an {@link InputException}.
 *
 * <p>The text is UTF-8, or UTF-16 after a byte-order mark. Other bytes become U+FFFD, so they do no
 * harm in a comment. A line ends in LF, CRLF or CR.
 */
public final class TextInput implements AutoCloseable {
  static final int MAX_LINE_CHARS = 1 << 20;

  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final byte[] BIG_ENDIAN_MARK = {(byte) 0xfe, (byte) 0xff};
  private static final byte[] LITTLE_ENDIAN_MARK = {(byte) 0xff, (byte) 0xfe};

  private final Reader reader;
  private final String name;
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private long lineNumber;

  private TextInput(Reader reader, String name) {
    this.reader = reader;
    this.name = name;
  }

  public static TextInput open(Path file) {
    return of(ByteInput.open(file), file.toString());
  }

  /** Takes over a stream, which errors call by this name. */
  public static TextInput of(InputStream stream, String name) {
    try {
      var bytes = new PushbackInputStream(ByteInput.decompressed(stream), BIG_ENDIAN_MARK.length);
      boolean wide =
          ByteInput.startsWith(bytes, BIG_ENDIAN_MARK)
              || ByteInput.startsWith(bytes, LITTLE_ENDIAN_MARK);
      return new TextInput(new InputStreamReader(bytes, wide ? UTF_16 : UTF_8), name);
    } catch (IOException e) {
      close(stream, name);
      throw ByteInput.failure(name, e);
    }
  }

  /** Returns a whole file, with each line ending in LF, if it is no longer than this. */
  public static String readAll(Path file, int maxChars) {
    try (TextInput input = open(file)) {
      var text = new StringBuilder();
      for (String next = input.nextLine(); next != null; next = input.nextLine()) {
        if (next.length() > maxChars - text.length()) {
          throw new InputException(file + ": is longer than " + maxChars + " characters");
        }
        text.append(next).append('\n');
      }
      return text.toString();
    }
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String nextLine() {
    if (afterCarriageReturn && hasChars() && buffer[position] == '\n') {
      position++;
    }
    if (!hasChars()) {
      return null;
    }
    lineNumber++;
    line.setLength(0);
    do {
      takeBufferedPartOfLine();
    } while (position == limit && hasChars());
    afterCarriageReturn = position < limit && buffer[position++] == '\r';
    // Files that were joined end to end have marks on later lines too.
    String text = line.toString();
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Returns an error at the line that was read last. */
  public InputException error(String cause) {
    return InputException.at(name, Math.max(lineNumber, 1), cause);
  }

  @Override
  public void close() {
    close(reader, name);
  }

  private static void close(Closeable input, String name) {
    try {
      input.close();
    } catch (IOException e) {
      throw ByteInput.failure(name, e);
    }
  }

  private void takeBufferedPartOfLine() {
    int start = position;
    for (; position < limit && buffer[position] != '\n' && buffer[position] != '\r'; position++) {
      if (buffer[position] == 0) {
        throw error("expected text, plain or gzipped, but found a NUL byte");
      }
    }
    line.append(buffer, start, position - start);
    if (line.length() > MAX_LINE_CHARS) {
      throw error("the line is longer than " + MAX_LINE_CHARS + " characters");
    }
  }

  private boolean hasChars() {
    if (position == limit) {
      try {
        limit = Math.max(reader.read(buffer), 0);
      } catch (IOException e) {
        throw ByteInput.failure(name, e);
      }
      position = 0;
    }
    return position < limit;
  }
}
