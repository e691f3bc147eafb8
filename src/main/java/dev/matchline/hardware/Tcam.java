package dev.matchline.hardware;

import dev.matchline.energy.Leakage;
import dev.matchline.energy.TcamModel;
import dev.matchline.energy.Technology;
import dev.matchline.sim.Counter;
import dev.matchline.sim.Port;
import dev.matchline.sim.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A ternary content-addressable memory with a priority encoder and a multi-match line.
 *
 * <p>A digit mismatches only where both the entry and the key care about it. Rows start invalid,
 * and an invalid row matches nothing. Searches and writes share one port, and a search sees every
 * write before it.
 */
public final class Tcam extends Block {
  /**
   * The shape and speed of a TCAM.
   *
   * @param timing of the array, up to its match lines
   * @param encoderLatency further cycles in the priority encoder, or 0
   */
  public record Spec(int rows, int width, Timing timing, int encoderLatency) {}

  private final Spec spec;
  private final TcamModel model;
  private final TcamArray array;
  private final Port port;
  private final TcamSignals signals;
  private final Counter searches = counter("searches", "Keys compared with every row");
  private final Counter writes = counter("writes", "Rows written or cleared");
  private final Counter loads = counter("loads", "Rows written by the initial load, which is free");
  private final double searchNj;
  private final double writeNj;

  Tcam(Scope scope, Spec spec, Technology technology) {
    super(scope, spec.timing());
    this.spec = spec;
    this.model = technology.tcam(spec.rows(), spec.width());
    this.array = new TcamArray(spec.rows(), spec.width());
    this.port = scope.port("port", timing.interval());
    this.signals = new TcamSignals(scope, spec);
    this.searchNj =
        charge("match_lines", searches, model.matchLines())
            + charge("search_lines", searches, model.searchLines())
            + charge("encoder", searches, model.encoder());
    this.writeNj = charge("write", writes, model.write());
  }

  public Spec spec() {
    return spec;
  }

  @Override
  public int latency() {
    return timing.latency() + spec.encoderLatency();
  }

  @Override
  public Leakage leakage() {
    return model.leakage();
  }

  /** Fills a row before the run, in no time and for no energy. */
  public void load(int row, TernaryWord word) {
    array.load(row, checked(word));
    loads.increment();
  }

  /** Searches for the query's key and leaves the result in the query, if the port is free. */
  public boolean trySearch(TcamQuery query, long packet) {
    if (!port.isFree()) {
      return false;
    }
    port.use();
    if (query.searchedIn != array) {
      checked(query.key);
    }
    array.search(query);
    searches.increment();
    if (scope.isTraced()) {
      signals.showSearch(query, packet, array);
      scope.event("search", packet, searchNj, query::outcome);
    }
    return true;
  }

  /** Writes a row and makes it valid, if the port is free. */
  public boolean tryWrite(int row, TernaryWord word) {
    return tryStore(row, checked(word));
  }

  /** Makes a row invalid, if the port is free. */
  public boolean tryClear(int row) {
    return tryStore(row, null);
  }

  private boolean tryStore(int row, @Nullable TernaryWord word) {
    if (!port.isFree()) {
      return false;
    }
    port.use();
    array.write(row, word);
    writes.increment();
    if (scope.isTraced()) {
      signals.showWrite(row, word);
      scope.event(word == null ? "clear" : "write", Scope.NO_PACKET, writeNj, () -> "row " + row);
    }
    return true;
  }

  private TernaryWord checked(TernaryWord word) {
    if (word.width() != spec.width()) {
      throw new IllegalArgumentException(
          path() + " is " + spec.width() + " digits wide, and the word " + word.width());
    }
    return word;
  }
}
