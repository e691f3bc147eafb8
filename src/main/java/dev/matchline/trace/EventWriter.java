package dev.matchline.trace;

import dev.matchline.sim.Scope;
import dev.matchline.sim.TraceEvent;
import dev.matchline.sim.TraceListener;
import java.io.Writer;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.NumberOutput;

/** Streams a run's events, one to a row. */
final class EventWriter implements TraceListener {
  private static final List<String> COLUMNS =
      List.of("cycle", "block", "event", "packet", "detail", "energy_nj");

  private final EventFormat format;
  private final SignalFilter filter;
  private final JsonGenerator rows;

  EventWriter(Writer out, EventFormat format, SignalFilter filter) {
    this.format = format;
    this.filter = filter;
    this.rows = format.open(out, COLUMNS);
  }

  @Override
  public void event(TraceEvent event) {
    if (!filter.selects(event)) {
      return;
    }
    rows.writeStartObject();
    rows.writeNumberProperty("cycle", event.cycle());
    rows.writeStringProperty("block", event.block());
    rows.writeStringProperty("event", event.event());
    if (event.packet() == Scope.NO_PACKET) {
      rows.writeNullProperty("packet");
    } else {
      rows.writeNumberProperty("packet", event.packet());
    }
    rows.writeStringProperty("detail", format.inert(event.detail()));
    // Jackson's own algorithm loses nothing and, unlike Double.toString, is the same on every JDK.
    rows.writeName("energy_nj");
    rows.writeNumber(NumberOutput.toString(event.energyNj(), /* useFastWriter= */ true));
    rows.writeEndObject();
    format.endRow(rows);
  }

  @Override
  public void end(long cycles) {
    rows.close();
  }
}
