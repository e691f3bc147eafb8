package dev.matchline.config;

import dev.matchline.spec.InputException;
import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param name the file, or the whole {@code --set} argument
 * @param line counted from 1, or 0 for the text as a whole
 * @param directory what relative paths start from
 */
record Origin(String name, int line, Path directory, boolean isOverride) {
  Origin atLine(int other) {
    return new Origin(name, other, directory, isOverride);
  }

  InputException error(String problem) {
    return new InputException(this + ": " + problem);
  }

  /** Returns an error about a key, or about the whole config if the path is empty. */
  InputException error(String path, String problem) {
    return error(path.isEmpty() ? problem : path + ": " + problem);
  }

  @Override
  public String toString() {
    return isOverride || line == 0 ? name : name + ":" + line;
  }
}
