package dev.matchline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the parts of a page that tests hold to the product. */
final class Markdown {
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  private Markdown() {}

  /** Returns the cells of each table row with code in it, from a heading to the next of level 2. */
  static List<List<String>> rows(Path page, String heading) throws IOException {
    return Files.readAllLines(page).stream()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.startsWith("## "))
        .filter(line -> line.startsWith("|") && line.contains("`"))
        .map(line -> Stream.of(line.split("\\|", -1)).skip(1).map(String::strip).toList())
        .toList();
  }

  /** Returns what a cell has in backticks. */
  static List<String> code(String cell) {
    return CODE.matcher(cell).results().map(match -> match.group(1)).toList();
  }
}
