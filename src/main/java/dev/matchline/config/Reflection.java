package dev.matchline.config;

import java.lang.reflect.InvocationTargetException;

/** Makes a reflective call throw what a direct call would. */
final class Reflection {
  interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  private Reflection() {}

  static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      throw new IllegalStateException(e);
    }
  }
}
