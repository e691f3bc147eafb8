package dev.matchline.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  @Property(seed = "1", tries = 300)
  void splitsLinesAsTheJdkDoes(
      @ForAll @Chars({'a', '\u00e9', '\r', '\n'}) String text,
      @ForAll @IntRange(min = 1, max = 40) int bytesPerRead) {
    assertThat(lines(pipe(text.getBytes(UTF_8), bytesPerRead))).isEqualTo(text.lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void followsAByteOrderMark(String charset) throws IOException {
    byte[] bytes = "\ufeffone\r\ntw\u00f6".getBytes(Charset.forName(charset));

    assertThat(lines(bytes)).containsExactly("one", "tw\u00f6");
    assertThat(lines(gzip(bytes))).containsExactly("one", "tw\u00f6");
  }

  @Test
  void replacesBytesThatAreNotUtf8() {
    assertThat(lines("# caf\u00e9\nnext".getBytes(ISO_8859_1)))
        .containsExactly("# caf\ufffd", "next");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 30, 1000})
  void readsEveryGzipMemberHoweverThePipePauses(int bytesPerRead) throws IOException {
    byte[] bytes = members("one\ntw", "", "o\nthree\n");

    assertThat(lines(pipe(bytes, bytesPerRead))).containsExactly("one", "two", "three");
  }

  @Test
  void refusesGzipThatIsCutInsideAnyMember() throws IOException {
    byte[] whole = members("one\n", "two\n");
    int betweenMembers = members("one\n").length;

    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length != betweenMembers) {
        assertThatThrownBy(() -> lines(cut))
            .isInstanceOf(InputException.class)
            .hasMessageMatching("in: (is cut short|the compressed data is damaged).*");
      }
    }
  }

  @Test
  void refusesGzipWithAWrongChecksum() throws IOException {
    byte[] bytes = members("one\n");
    bytes[bytes.length - 6] ^= 1;

    assertThatThrownBy(() -> lines(bytes))
        .hasMessageStartingWith(
            "in: the compressed data is damaged near offset " + bytes.length + " ");
  }

  @Test
  void boundsTheLengthOfALine() {
    String longest = "x".repeat(TextInput.MAX_LINE_CHARS);

    assertThat(lines(longest.getBytes(UTF_8))).containsExactly(longest);
    assertThatThrownBy(() -> lines(("\nx" + longest).getBytes(UTF_8)))
        .hasMessageStartingWith("in:2: the line is longer than");
  }

  @Test
  void refusesBinaryData() {
    assertThatThrownBy(() -> lines(new byte[] {'a', 0}))
        .hasMessageStartingWith("in:1: expected text");
  }

  @Test
  void errorsNameTheFileAndTheLineLastRead(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("no-extension"), members("a\r\n\r\nb\nc"));

    try (TextInput input = TextInput.open(file)) {
      input.nextLine();
      input.nextLine();
      assertThat(input.nextLine()).isEqualTo("b");
      assertThat(input.error("bad")).hasMessage(file + ":3: bad");
    }
  }

  @Test
  void saysWhyAFileCannotBeOpened(@TempDir Path folder) {
    Path missing = folder.resolve("missing");

    assertThatThrownBy(() -> TextInput.open(missing)).hasMessage(missing + ": no such file");
    assertThatThrownBy(() -> TextInput.open(folder))
        .hasMessage(folder + ": is a directory, not a file");
  }

  @Test
  void readsAWholeFileUpToALimit(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("config"), "ab\r\ncd");

    assertThat(TextInput.readAll(file, 5)).isEqualTo("ab\ncd\n");
    assertThatThrownBy(() -> TextInput.readAll(file, 4))
        .hasMessage(file + ": is longer than 4 characters");
  }

  private static List<String> lines(byte[] bytes) {
    return lines(new ByteArrayInputStream(bytes));
  }

  private static List<String> lines(InputStream bytes) {
    try (TextInput input = TextInput.of(bytes, "in")) {
      return Stream.generate(input::nextLine).takeWhile(Objects::nonNull).toList();
    }
  }

  /** Returns a stream that gives a few bytes at a time and never promises more. */
  private static InputStream pipe(byte[] content, int bytesPerRead) {
    return new ByteArrayInputStream(content) {
      @Override
      public synchronized int read(byte[] bytes, int offset, int length) {
        return super.read(bytes, offset, Math.min(length, bytesPerRead));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  private static byte[] members(String... texts) throws IOException {
    var joined = new ByteArrayOutputStream();
    for (String text : texts) {
      joined.write(gzip(text.getBytes(UTF_8)));
    }
    return joined.toByteArray();
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var compressed = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(compressed)) {
      gzip.write(content);
    }
    return compressed.toByteArray();
  }
}
