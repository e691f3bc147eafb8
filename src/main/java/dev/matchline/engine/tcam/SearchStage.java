package dev.matchline.engine.tcam;

import dev.matchline.engine.CommandPort;
import dev.matchline.engine.Lookups;
import dev.matchline.engine.Script;
import dev.matchline.engine.Step;
import dev.matchline.hardware.Tcam;
import dev.matchline.hardware.TcamResult;
import dev.matchline.hardware.TernaryWord;
import dev.matchline.net.Prefix;
import dev.matchline.sim.Channel;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scope;
import org.jspecify.annotations.Nullable;

/** Admits a packet and searches the TCAM for its address. */
final class SearchStage implements Component {
  private final Lookups<TcamLookup> lookups;
  private final Tcam tcam;
  private final EntryFormat format;

  private final Link<TcamLookup> results;
  private final CommandPort commands;
  private final Channel<Step> control;

  /** The lookup that has been admitted and waits for the port. */
  private @Nullable TcamLookup waiting;

  SearchStage(Scope scope, Lookups<TcamLookup> lookups, Tcam tcam, EntryFormat format) {
    this.lookups = lookups;
    this.tcam = tcam;
    this.format = format;

    this.results = tcam.pipeline("results");
    this.commands = new CommandPort(scope, tcam);
    this.control = commands.connect("control");
  }

  Link<TcamLookup> results() {
    return results;
  }

  @Override
  public void tick() {
    commands.serve();
    if (!results.canSend()) {
      return;
    }
    if (waiting == null && lookups.hasArrived()) {
      waiting = lookups.admit();
    }
    if (waiting != null && trySearch(waiting)) {
      results.send(waiting);
      waiting = null;
    }
  }

  /** An address of a kind that the table never holds has no key, and misses without a search. */
  private boolean trySearch(TcamLookup lookup) {
    if (!tcam.remembers(lookup.id()) && !lookup.hasWord()) {
      lookup.row = TcamResult.NO_ROW;
      return true;
    }
    TcamResult result = tcam.trySearch(lookup, lookup.packet().id());
    if (result != null) {
      lookup.row = result.row();
    }
    return result != null;
  }

  @Override
  public String state() {
    return waiting == null ? "idle" : waiting + " waits for the TCAM";
  }

  void load(int row, Prefix prefix) {
    tcam.load(row, format.encode(prefix));
  }

  void write(Script script, int row, Prefix prefix) {
    TernaryWord entry = format.encode(prefix);
    script.send(control, () -> tcam.tryWrite(row, entry));
  }

  void clear(Script script, int row) {
    script.send(control, () -> tcam.tryClear(row));
  }
}
