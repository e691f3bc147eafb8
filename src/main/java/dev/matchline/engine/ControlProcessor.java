package dev.matchline.engine;

import dev.matchline.hardware.Dram;
import dev.matchline.net.RouteUpdate;
import dev.matchline.sim.Component;
import dev.matchline.sim.Link;
import dev.matchline.sim.Scope;
import dev.matchline.sim.Signal;
import org.jspecify.annotations.Nullable;

/** Runs an engine's control plane: takes one update at a time, and works through its script. */
public final class ControlProcessor implements Component {
  /** The software that turns an update into reads and writes. */
  @FunctionalInterface
  public interface Planner {
    void plan(RouteUpdate update, Script script);
  }

  private final Scope scope;
  private final Link<RouteUpdate> updates;
  private final Link<RouteUpdate> applied;
  private final Planner planner;
  private final Script script;
  private final Signal busy;
  private final Signal announce;
  private final Signal withdraw;
  private @Nullable RouteUpdate current;

  public ControlProcessor(Scope scope, EngineContext context, Dram dram, Planner planner) {
    this.scope = scope;
    this.updates = context.updates();
    this.applied = context.applied();
    this.planner = planner;
    this.script = new Script(dram.connect("control"), scope.circuit().watchdog());
    this.announce = scope.flag("announce");
    this.withdraw = scope.flag("withdraw");
    this.busy = scope.register("busy", 1);
  }

  @Override
  public void tick() {
    if (current == null) {
      if (!updates.hasArrived()) {
        return;
      }
      current = updates.take();
      planner.plan(current, script);
      (current instanceof RouteUpdate.Announce ? announce : withdraw).raise();
      busy.drive(1);
      scope.event("begin_update", Scope.NO_PACKET, current::toString);
    }
    if (script.advance() && applied.canSend()) {
      applied.send(current);
      busy.driveAfter(1, 0);
      scope.event("end_update", Scope.NO_PACKET, current::toString);
      current = null;
    }
  }

  @Override
  public String state() {
    return current == null ? "idle" : script.stepsLeft() + " steps left to " + current;
  }
}
