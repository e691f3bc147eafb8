package dev.matchline.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The records that can fill a section whose declared type is an interface. The section's {@code
 * type} key names one of them, and its other keys are that record's.
 */
public final class Choice<T> {
  static final String KEY = "type";

  private final Class<T> type;
  private final Map<String, Class<? extends T>> options;

  private Choice(Class<T> type, Map<String, Class<? extends T>> options) {
    this.type = type;
    this.options = Collections.unmodifiableMap(options);
  }

  /** Returns a choice that has no options yet. */
  public static <T> Choice<T> of(Class<T> type) {
    return new Choice<>(type, Map.of());
  }

  /** Returns this choice with one more option, listed last. */
  public Choice<T> with(String name, Class<? extends T> option) {
    if (options.containsKey(name) || options.containsValue(option)) {
      throw new IllegalArgumentException(name + " repeats an option of " + type.getName());
    }
    var more = new LinkedHashMap<>(options);
    more.put(name, option);
    return new Choice<>(type, more);
  }

  /** Returns the records by name, in the order in which they were added. */
  public Map<String, Class<? extends T>> options() {
    return options;
  }

  Class<T> type() {
    return type;
  }
}
