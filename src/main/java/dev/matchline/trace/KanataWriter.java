package dev.matchline.trace;

import dev.matchline.sim.CycleWindow;
import dev.matchline.sim.Scope;
import dev.matchline.sim.TraceEvent;
import dev.matchline.sim.TraceListener;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the pipeline log, version 4, that the Konata viewer reads: a row for each packet. */
final class KanataWriter implements TraceListener {
  /** A packet's row, and the stages that it is in. Those of one cycle each take a lane. */
  private static final class Row {
    final long id;
    final List<String> stages = new ArrayList<>();
    long since;

    Row(long id) {
      this.id = id;
    }
  }

  private final PrintWriter out;
  private final SignalFilter filter;
  private final Map<Long, Row> rows = new HashMap<>();
  private final List<Row> leaving = new ArrayList<>();
  private long cycle;
  private long started;
  private long retired;

  KanataWriter(Writer out, CycleWindow window, SignalFilter filter) {
    this.out = new PrintWriter(out);
    this.filter = filter;
    this.cycle = window.first();
    line("Kanata", "0004");
    line("C=", cycle);
  }

  static boolean isAskedFor(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".kanata");
  }

  @Override
  public void event(TraceEvent event) {
    if (event.packet() == Scope.NO_PACKET) {
      return;
    }
    advanceTo(event.cycle());
    if (event.block().equals("ingress")) {
      start(event);
    }
    Row row = rows.get(event.packet());
    if (row == null) {
      return; // It entered before the window, or has left.
    }
    if (filter.selects(event)) {
      enter(row, event);
    }
    if (event.event().equals("overflow")) {
      line("R", row.id, retired, 1);
      rows.remove(event.packet());
    } else if (event.block().equals("egress")) {
      leaving.add(row);
      rows.remove(event.packet());
    }
  }

  @Override
  public void end(long cycles) {
    advanceTo(cycle + 1);
  }

  private void start(TraceEvent event) {
    var row = new Row(started++);
    rows.put(event.packet(), row);
    line("I", row.id, event.packet(), 0);
    line("L", row.id, 0, "packet " + event.packet() + ": " + event.detail());
  }

  private void enter(Row row, TraceEvent event) {
    if (row.since < cycle) {
      endStages(row);
      row.since = cycle;
    }
    String stage = Scope.lastName(event.block());
    if (!row.stages.contains(stage)) {
      line("S", row.id, row.stages.size(), stage);
      row.stages.add(stage);
    }
    line("L", row.id, 2, event.event() + " " + event.detail() + "; ");
  }

  private void endStages(Row row) {
    for (int lane = 0; lane < row.stages.size(); lane++) {
      line("E", row.id, lane, row.stages.get(lane));
    }
    row.stages.clear();
  }

  /** Packets retire a cycle after their decision, so that its stage has a width. */
  private void advanceTo(long later) {
    if (later > cycle && !leaving.isEmpty()) {
      line("C", 1);
      cycle++;
      for (Row row : leaving) {
        endStages(row);
        line("R", row.id, retired++, 0);
      }
      leaving.clear();
    }
    if (later > cycle) {
      line("C", later - cycle);
      cycle = later;
    }
  }

  private void line(Object... fields) {
    out.print(
        Stream.of(fields)
            .map(field -> field.toString().replace('\t', ' ').replace('\n', ' '))
            .collect(Collectors.joining("\t", "", "\n")));
  }
}
