package dev.matchline.reproduce;

import dev.matchline.spec.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's files. Synthetic data stands in for each that is absent. */
public record Inputs(@Nullable Path routes, @Nullable Path topology, @Nullable Path updates) {
  /** Returns the files that are given. */
  public List<Path> files() {
    return Stream.of(routes, topology, updates).filter(Objects::nonNull).toList();
  }

  /** Refuses a missing file at once, rather than minutes later when its turn comes. */
  void requireFiles() {
    for (Path file : files()) {
      if (!Files.isRegularFile(file)) {
        String cause = Files.exists(file) ? "not a regular file" : "no such file";
        throw new InputException(file + ": " + cause);
      }
    }
  }
}
