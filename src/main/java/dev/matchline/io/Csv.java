package dev.matchline.io;

import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes CSV that a spreadsheet will not run. */
public final class Csv {
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+(\\.\\d+)?(E-?\\d+)?");

  private Csv() {}

  /** Returns the text of a file with these rows. */
  public static String of(List<List<String>> rows) {
    return CsvMapper.builder()
        .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
        .build()
        .writeValueAsString(
            rows.stream().map(row -> row.stream().map(Csv::cell).toList()).toList());
  }

  private static String cell(String text) {
    return NEGATIVE.matcher(text).matches() ? text : inert(text);
  }

  /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
  public static String inert(String text) {
    String visible = text.stripLeading();
    boolean isFormula = !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0;
    return isFormula ? "'" + text : text;
  }
}
