package dev.matchline.sim;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Ticks a component through a method handle that is bound to it. The JIT compiler compiles such a
 * handle for its one receiver, and a circuit never changes once it is built. So where the JVM
 * trusts final fields, as the launcher tells it to, every link, latency and width becomes a
 * constant.
 */
final class Specialized implements Component {
  @SuppressWarnings("FieldCanBeFinal") // So a caller is compiled apart from what it leads to.
  private MethodHandle tick;

  Specialized(Component component) {
    try {
      this.tick =
          MethodHandles.lookup()
              .findVirtual(Component.class, "tick", MethodType.methodType(void.class))
              .bindTo(component);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a component can tick", e);
    }
  }

  @Override
  public void tick() {
    try {
      tick.invokeExact();
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("a tick throws nothing that is checked", e);
    }
  }
}
