package dev.matchline.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.matchline.config.ConfigSource;
import dev.matchline.experiment.Experiment;
import dev.matchline.experiment.RunResult;
import dev.matchline.io.OutputFile;
import dev.matchline.report.Json;
import dev.matchline.spec.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/**
 * The finished points of a sweep directory. Each is a file named after a digest of its config and
 * inputs, so a change to either can never be answered with an old result.
 */
final class PointStore {
  private static final int FORMAT = 1;
  private static final String DONE = ".json";
  private static final String FAILED = ".failed";

  /** What a point's file holds. */
  record Saved(int format, String config, List<String> warnings, RunResult result) {}

  private final Path directory;
  private final Map<Path, String> inputDigests = new HashMap<>();

  PointStore(Path directory) {
    this.directory = directory;
  }

  /** Names a point by its config as written, which later releases with more keys read alike. */
  String nameOf(ConfigSource config, List<Path> inputs) {
    return DigestUtils.sha256Hex(
        config.canonical()
            + inputs.stream()
                .map(file -> inputDigests.computeIfAbsent(file, PointStore::digest))
                .toList());
  }

  void save(String name, Experiment experiment, List<String> warnings, RunResult result) {
    OutputFile.write(
        directory.resolve(name + DONE),
        Json.of(new Saved(FORMAT, experiment.resolvedConfig(), warnings, result)));
  }

  void saveFailure(String name, String cause) {
    OutputFile.write(directory.resolve(name + FAILED), cause);
  }

  /** Forgets a failure, so that it is not blamed for the next attempt. */
  void clearFailure(String name) {
    directory.resolve(name + FAILED).toFile().delete();
  }

  Optional<String> failure(String name) {
    return read(directory.resolve(name + FAILED));
  }

  /** Returns a saved point. A file that a crash has torn counts as none. */
  Optional<JsonNode> load(String name) {
    Path file = directory.resolve(name + DONE);
    Optional<JsonNode> saved;
    try {
      saved = read(file).map(Json::parse);
    } catch (JacksonException torn) {
      return Optional.empty();
    }
    if (saved.isPresent() && saved.get().path("format").asInt(FORMAT) > FORMAT) {
      throw new InputException(file + ": was written by a later release of Matchline");
    }
    return saved.filter(point -> point.has("result"));
  }

  /** Counts the saved points that have none of these names. */
  long countOthers(Set<String> names) {
    String[] files = Objects.requireNonNullElse(directory.toFile().list(), new String[0]);
    return Stream.of(files)
        .filter(file -> file.endsWith(DONE) && !names.contains(file.replace(DONE, "")))
        .count();
  }

  private static Optional<String> read(Path file) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), UTF_8));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static String digest(Path input) {
    if (!Files.isRegularFile(input)) {
      throw new InputException(
          input + ": expected a file that exists, and not a pipe or directory");
    }
    try (InputStream content = Files.newInputStream(input)) {
      return DigestUtils.sha256Hex(content);
    } catch (IOException e) {
      throw new InputException(input + ": cannot be read", e);
    }
  }
}
