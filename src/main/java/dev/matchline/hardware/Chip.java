package dev.matchline.hardware;

import dev.matchline.bits.Bits;
import dev.matchline.energy.SramModel;
import dev.matchline.energy.TcamModel;
import dev.matchline.energy.Technology;
import dev.matchline.sim.Scope;
import dev.matchline.spec.Heap;
import dev.matchline.spec.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Makes the blocks of one design in one technology, and keeps the list for the energy ledger. It
 * turns {@code auto} into cycles, and notes what the technology cannot do.
 */
public final class Chip {
  private final Technology technology;
  private final List<Block> blocks = new ArrayList<>();
  private final List<String> tooFast = new ArrayList<>();
  private final List<String> extrapolated = new ArrayList<>();

  public Chip(Technology technology) {
    this.technology = technology;
  }

  public Tcam tcam(Scope scope, Tcam.Spec spec) {
    // Each digit takes two bits, and each row a few objects in the engine.
    Heap.require(
        spec.rows() * (spec.width() / 4.0 + 64),
        "engine.tcam",
        "a TCAM of " + spec.rows() + " rows of " + spec.width());
    TcamModel model = technology.tcam(spec.rows(), spec.width(), spec.subarrays());
    model.caveat().ifPresent(caveat -> extrapolated.add(nameOf(scope) + " (" + caveat + ")"));
    int encoder =
        spec.encoderLatency() == Timing.AUTO
            ? cyclesFor(scope, model.encoderDelayNs())
            : spec.encoderLatency();
    // An encoder without cycles of its own has to fit in those of the array.
    double arrayNs =
        model.arrayDelayNs() + Math.max(0, model.encoderDelayNs() - nanoseconds(scope, encoder));
    Timing timing =
        new Timing(met(scope, spec.timing().latency(), arrayNs), spec.timing().interval());
    return add(new Tcam(scope, spec.withTiming(timing, encoder), model));
  }

  public Sram sram(Scope scope, Sram.Spec spec) {
    Heap.require(
        8.0 * spec.depth() * Bits.wordsFor(spec.width()), "engine", "the SRAM " + scope.path());
    SramModel bank =
        technology.sram(
            Math.max(spec.width(), spec.bits() / spec.banks()), spec.width(), spec.ports());
    bank.caveat().ifPresent(caveat -> extrapolated.add(nameOf(scope)));
    Timing asked = spec.timing();
    int interval =
        asked.latency() == Timing.AUTO
            ? Math.max(asked.interval(), cyclesFor(scope, bank.cycleNs()))
            : asked.interval();
    Timing timing = new Timing(met(scope, asked.latency(), bank.accessNs()), interval);
    return add(
        new Sram(
            scope,
            new Sram.Spec(spec.depth(), spec.width(), spec.banks(), spec.ports(), timing),
            bank,
            technology));
  }

  public Dram dram(Scope scope, DramConfig config) {
    return scope.add(add(new Dram(scope, config)));
  }

  public HashPipeline hashPipeline(Scope scope, HashConfig config, int keyBits) {
    return hashPipeline(scope, Timing.of(scope, config.latency(), config.interval()), keyBits);
  }

  public HashPipeline hashPipeline(Scope scope, Timing timing, int keyBits) {
    return add(new HashPipeline(scope, timing, keyBits, technology));
  }

  /** Returns the blocks in the order in which they were made. */
  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  /** Returns why the blocks' timing or prices may not be what silicon would give. */
  public List<String> warnings() {
    var warnings = new ArrayList<>(tooFast);
    if (!extrapolated.isEmpty()) {
      warnings.add(
          "Outside the range that their models were fitted to: "
              + String.join(", ", extrapolated)
              + ".");
    }
    return warnings;
  }

  /** Returns the cycles of a latency, and notes a stated one that is shorter than the access. */
  private int met(Scope scope, int latency, double accessNs) {
    int needed = cyclesFor(scope, accessNs);
    if (latency != Timing.AUTO && latency < needed) {
      tooFast.add(
          String.format(
              Locale.ROOT,
              "%s is given %.3g ns, but takes %.3g ns at %s; latency: auto gives it %d cycles.",
              nameOf(scope),
              nanoseconds(scope, latency),
              accessNs,
              technology.node(),
              needed));
    }
    return latency == Timing.AUTO ? needed : latency;
  }

  private static int cyclesFor(Scope scope, double nanoseconds) {
    return Timing.cycles(scope, new Span.Time(Math.max(1, Math.round(nanoseconds * 1000))));
  }

  private static double nanoseconds(Scope scope, int cycles) {
    return scope.circuit().frequency().seconds(cycles) * 1e9;
  }

  private static String nameOf(Scope scope) {
    return scope.path().substring(scope.path().indexOf('.') + 1);
  }

  private <B extends Block> B add(B block) {
    blocks.add(block);
    return block;
  }
}
