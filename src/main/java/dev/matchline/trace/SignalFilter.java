package dev.matchline.trace;

import dev.matchline.sim.TraceEvent;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Selects signals and events by their dotted paths, and remembers the paths that it was asked about
 * in order to explain a glob that selected none.
 *
 * <p>In a glob, {@code *} stands for any text and {@code ?} for one character of a name. A glob
 * selects a path if it matches any run of whole names in it, so {@code tcam}, {@code *.tcam.*} and
 * {@code *multi*} all select {@code caesar.primary.tcam.multi_match}.
 */
final class SignalFilter {
  private static final int SUGGESTIONS = 3;

  private final List<Glob> globs;
  private final Map<String, Boolean> answers = new LinkedHashMap<>();

  private SignalFilter(List<Glob> globs) {
    this.globs = globs;
  }

  /** Returns a filter that selects what any of the globs does, or everything if there are none. */
  static SignalFilter of(List<String> globs) {
    return new SignalFilter(globs.stream().distinct().map(Glob::new).toList());
  }

  boolean selects(String path) {
    return globs.isEmpty()
        || answers.computeIfAbsent(path, p -> globs.stream().anyMatch(glob -> glob.matches(p)));
  }

  boolean selects(TraceEvent event) {
    return globs.isEmpty() || selects(event.block() + "." + event.event());
  }

  /** Notes a path that is written whatever the globs say, so that to ask for it is no mistake. */
  void exempt(String path) {
    answers.put(path, true);
  }

  /** Describes each glob that has selected nothing so far. */
  List<String> warnings() {
    return globs.stream()
        .filter(glob -> answers.keySet().stream().noneMatch(glob::matches))
        .map(this::warning)
        .toList();
  }

  private String warning(Glob glob) {
    List<String> nearest =
        answers.keySet().stream()
            .sorted(Comparator.comparingInt(glob::likeness).reversed())
            .limit(SUGGESTIONS)
            .toList();
    String hint = nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest);
    return "--signals '" + glob + "' selects nothing" + hint;
  }
}
