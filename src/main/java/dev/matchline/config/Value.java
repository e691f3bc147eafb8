package dev.matchline.config;

import dev.matchline.io.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A part of a config as it was written, before it has a type. */
sealed interface Value {
  Origin origin();

  /** Names this value after the word "found". */
  String describe();

  /** Returns whether an override gave this value or any part of it. */
  default boolean isOverridden() {
    return origin().isOverride();
  }

  /** Returns the value under a key, or under an index written as {@code [2]}. */
  default @Nullable Value child(String step) {
    return null;
  }

  /** Returns this value on one line, in YAML's flow style but without quotes. */
  default String inline() {
    if (this instanceof Sequence list) {
      return list.items().stream().map(Value::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    if (this instanceof Mapping section) {
      return section.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + entry.getValue().inline())
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return this instanceof Scalar scalar ? scalar.text() : this instanceof Null ? "null" : "";
  }

  /** Returns this value with the force of an override, and its own place. */
  default Value asOverride() {
    var forced = new Origin(origin().toString(), 0, origin().directory(), /* isOverride= */ true);
    if (this instanceof Sequence list) {
      return new Sequence(list.items(), forced);
    }
    if (this instanceof Mapping section) {
      return new Mapping(section.entries(), forced);
    }
    return this instanceof Scalar scalar
        ? new Scalar(scalar.text(), forced)
        : this instanceof Null ? new Null(forced) : new Blank(forced);
  }

  /** What follows a key that has nothing after its colon, or a key that is not there. */
  record Blank(Origin origin) implements Value {
    @Override
    public String describe() {
      return "no value";
    }
  }

  /** YAML's {@code null} or {@code ~}. */
  record Null(Origin origin) implements Value {
    static boolean isSpelled(String text) {
      return text.equals("~") || text.equalsIgnoreCase("null");
    }

    @Override
    public String describe() {
      return "null";
    }
  }

  record Scalar(String text, Origin origin) implements Value {

    @Override
    public String describe() {
      return '"' + Excerpt.of(text).replace("\n", "\\n") + '"';
    }
  }

  record Sequence(List<Value> items, Origin origin) implements Value {
    @Override
    public String describe() {
      return "a list";
    }

    @Override
    public @Nullable Value child(String step) {
      if (!step.matches("\\[\\d{1,9}]")) {
        return null;
      }
      int index = Integer.parseInt(step, 1, step.length() - 1, 10);
      return index < items.size() ? items.get(index) : null;
    }
  }

  /** Keys and their values, in the order written. A value's origin is the line of its key. */
  record Mapping(Map<String, Value> entries, Origin origin) implements Value {
    /** Returns the value as a mapping, an empty one if it is blank, or else null. */
    static @Nullable Mapping from(Value value) {
      if (value instanceof Blank) {
        return new Mapping(Map.of(), value.origin());
      }
      return value instanceof Mapping mapping ? mapping : null;
    }

    Mapping with(String key, Value value) {
      var changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(changed, origin);
    }

    Mapping without(String key) {
      var changed = new LinkedHashMap<>(entries);
      changed.remove(key);
      return new Mapping(changed, origin);
    }

    @Override
    public String describe() {
      return "a section";
    }

    @Override
    public boolean isOverridden() {
      return origin.isOverride() || entries.values().stream().anyMatch(Value::isOverridden);
    }

    @Override
    public @Nullable Value child(String step) {
      return entries.get(step);
    }
  }
}
