package dev.matchline.report;

import dev.matchline.drive.DramReplay;
import dev.matchline.spec.Unit;

/** Says in a few lines what came of replaying a trace on a DRAM. */
public final class DramSummary {
  private DramSummary() {}

  public static String of(DramReplay replay) {
    var table = new TextTable();
    Statistic.numbersOf(replay)
        .forEach(
            (name, value) ->
                table.row(
                    name.replaceFirst(" nj$", " energy"),
                    name.endsWith(" nj")
                        ? Figures.energy(value.doubleValue())
                        : Figures.of(value, Unit.COUNT)));
    return "%s on %s, page policy %s".formatted(replay.trace(), replay.part(), replay.pagePolicy())
        + "\n"
        + table;
  }
}
