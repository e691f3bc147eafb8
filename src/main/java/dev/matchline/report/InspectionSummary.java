package dev.matchline.report;

import dev.matchline.inspect.Inspection;
import java.nio.file.Path;

/** Says in a few lines what a file holds. */
public final class InspectionSummary {
  private InspectionSummary() {}

  public static String of(Path file, Inspection inspection) {
    var table = new TextTable();
    Statistic.numbersOf(inspection)
        .forEach((name, value) -> table.row(name, Figures.count(value.longValue())));
    return file + ": " + inspection.format() + "\n" + table + Notes.of(inspection.notes());
  }
}
