package dev.matchline;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Finds what some tests need from outside. Without it they are skipped, but fail under CI. */
public final class Shared {
  private Shared() {}

  /** Returns a file in the folder of real data and peer tools that MATCHLINE_SHARED names. */
  public static Path file(String name) {
    String folder = System.getenv("MATCHLINE_SHARED");
    if (folder == null || !Files.exists(Path.of(folder, name))) {
      return missing("needs " + name + " in the folder that MATCHLINE_SHARED names");
    }
    return Path.of(folder, name).toAbsolutePath();
  }

  /** Returns a program on the PATH. */
  public static Path program(String name) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> missing("needs " + name + " on the PATH"));
  }

  private static Path missing(String reason) {
    if (System.getenv("MATCHLINE_NO_SKIPS") != null) {
      throw new AssertionError(reason);
    }
    return abort(reason);
  }
}
