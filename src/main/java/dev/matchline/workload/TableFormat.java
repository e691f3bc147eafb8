package dev.matchline.workload;

import dev.matchline.io.TextInput;
import java.nio.file.Path;

/** A way to write a routing table as lines of text. An instance reads one file. */
interface TableFormat {
  /**
   * Adds what the next line says to the table.
   *
   * @throws IllegalArgumentException with the cause, if the line is bad
   */
  void parse(String line, TableBuilder table);

  /** Reads a table, and blames whatever is wrong on its file and line. */
  static RouteTable read(Path file, RoutesConfig config) {
    TableFormat format = new ColumnFormat(config.secondColumn());
    var table = new TableBuilder(config);
    try (TextInput input = TextInput.open(file)) {
      for (String line = input.nextLine(); line != null; line = input.nextLine()) {
        try {
          format.parse(line, table);
        } catch (IllegalArgumentException e) {
          throw input.error(String.valueOf(e.getMessage()));
        }
      }
    }
    return table.build(file.toString());
  }
}
