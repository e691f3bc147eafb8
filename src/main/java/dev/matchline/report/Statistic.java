package dev.matchline.report;

import dev.matchline.engine.EngineReport;
import dev.matchline.spec.Stat;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A figure in an engine's report, as its {@link Stat} declares it. */
record Statistic(String name, Stat declaration, Number value) {
  /** Returns the plain figures of a record, in order. Tables within it are left to the JSON. */
  static List<Statistic> of(EngineReport report) {
    var statistics = new ArrayList<Statistic>();
    for (RecordComponent component : report.getClass().getRecordComponents()) {
      if (read(component, report) instanceof Number value) {
        String words = component.getName().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        statistics.add(new Statistic(words, component.getAnnotation(Stat.class), value));
      }
    }
    return statistics;
  }

  private static Object read(RecordComponent component, EngineReport report) {
    try {
      return component.getAccessor().invoke(report);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a report must be a public record", e);
    }
  }

  String figure() {
    return Figures.of(value, declaration.unit());
  }
}
