package dev.matchline.trace;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A value change dump, read by code that shares nothing with the writer. It is strict: a file that
 * breaks the format fails the test.
 *
 * <p>Paths leave out the outermost scope, so they equal the simulator's: {@code clk}, {@code
 * tcam.multi_match}. Values are binary digits at the signal's full width, most significant first.
 */
public final class Waveform {
  /** A value, and the time from which it holds. */
  public record Change(long timePs, String value) {}

  private record Variable(int width, List<Change> changes) {}

  private final Map<String, Variable> byPath = new LinkedHashMap<>();
  private final Map<String, Variable> byCode = new HashMap<>();
  private final Set<List<String>> scopesSeen = new HashSet<>();
  private final List<String> scope = new ArrayList<>();
  private long now = -1;

  private Waveform(String text) {
    Iterator<String> tokens = Pattern.compile("\\s+").splitAsStream(text.strip()).iterator();
    readHeader(tokens);
    while (tokens.hasNext()) {
      readChange(tokens.next(), tokens);
    }
  }

  public static Waveform read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Waveform parse(String text) {
    return new Waveform(text);
  }

  /** Returns the signals in order of declaration. */
  public List<String> paths() {
    return List.copyOf(byPath.keySet());
  }

  /** Returns every value that the file gives for a signal, the first one included. */
  public List<Change> changes(String path) {
    assertThat(byPath).containsKey(path);
    return Collections.unmodifiableList(byPath.get(path).changes);
  }

  /** Returns a signal's digits at a time. */
  public String value(String path, long timePs) {
    return changes(path).stream()
        .takeWhile(change -> change.timePs <= timePs)
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError(path + " has no value at " + timePs + " ps"))
        .value;
  }

  /** Returns the value at a time of a signal that does not float then. */
  public long number(String path, long timePs) {
    return new BigInteger(value(path, timePs), 2).longValueExact();
  }

  /** Returns the times at which a one-bit signal becomes 1. */
  public List<Long> rises(String path) {
    return changes(path).stream().filter(c -> c.value.equals("1")).map(Change::timePs).toList();
  }

  /** Returns the last timestamp. */
  public long endPs() {
    return now;
  }

  private void readHeader(Iterator<String> tokens) {
    String keyword;
    do {
      keyword = tokens.next();
      var words = new ArrayList<String>();
      for (String word = tokens.next(); !word.equals("$end"); word = tokens.next()) {
        words.add(word);
      }
      switch (keyword) {
        case "$timescale" -> assertThat(String.join("", words)).isEqualTo("1ps");
        case "$scope" -> {
          scope.add(words.get(1));
          assertThat(scopesSeen.add(List.copyOf(scope))).as("%s is new", scope).isTrue();
        }
        case "$upscope" -> scope.remove(scope.size() - 1);
        case "$var" -> declare(Integer.parseInt(words.get(1)), words.get(2), words.get(3));
        default -> assertThat(keyword).isIn("$date", "$version", "$enddefinitions");
      }
    } while (!keyword.equals("$enddefinitions"));
    assertThat(scope).as("scopes left open").isEmpty();
  }

  private void declare(int width, String code, String name) {
    String path =
        Stream.concat(scope.stream().skip(1), Stream.of(name)).collect(Collectors.joining("."));
    var variable = new Variable(width, new ArrayList<>());
    assertThat(byPath.put(path, variable)).as("an earlier %s", path).isNull();
    assertThat(byCode.put(code, variable)).as("an earlier use of code %s", code).isNull();
  }

  private void readChange(String token, Iterator<String> tokens) {
    switch (token.charAt(0)) {
      case '$' -> assertThat(token).isIn("$dumpvars", "$end");
      case '#' -> {
        long time = Long.parseLong(token.substring(1));
        assertThat(time).isGreaterThan(now);
        now = time;
      }
      case 'r' ->
          byCode
              .get(tokens.next())
              .changes
              .add(new Change(now, Double.toString(Double.parseDouble(token.substring(1)))));
      case 'b' -> change(tokens.next(), token.substring(1));
      default -> change(token.substring(1), token.substring(0, 1));
    }
  }

  private void change(String code, String digits) {
    Variable variable = requireNonNull(byCode.get(code), code);
    assertThat(digits).containsPattern("^[01xz]+$");
    String fill = digits.startsWith("1") ? "0" : digits.substring(0, 1);
    variable.changes.add(new Change(now, fill.repeat(variable.width - digits.length()) + digits));
  }
}
