package dev.matchline.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Guesses what was meant by a key that its section does not have. */
final class KeyHints {
  /** A key's full path, and the name of the option that has it, empty outside a choice. */
  private record Place(String path, String option) {}

  private KeyHints() {}

  /**
   * Returns advice on an unknown key.
   *
   * @param section the path of the section in which it was found
   * @param known the keys of that section
   * @param config the shape of the whole config
   */
  static String advice(String typed, String section, List<String> known, Shape config) {
    if (typed.contains(".")) {
      return "write each part of a dotted path as a section of its own";
    }
    if (typed.contains(":")) {
      return "put a space after the colon";
    }
    var guesses = new ArrayList<String>();
    Names.nearest(typed, known).ifPresent(name -> guesses.add(Names.join(section, name)));
    guesses.addAll(elsewhere(typed, config));
    if (!guesses.isEmpty()) {
      return "did you mean " + Names.either(guesses) + "?";
    }
    return known.isEmpty() ? "this section has no keys" : "expected " + Names.either(known);
  }

  private static List<String> elsewhere(String name, Shape config) {
    var options = new LinkedHashMap<String, List<String>>();
    for (Place place : places(config, new Place("", "")).toList()) {
      if (("." + place.path).endsWith("." + name)) {
        options.computeIfAbsent(place.path, path -> new ArrayList<>()).add(place.option);
      }
    }
    var guesses = new ArrayList<String>();
    options.forEach(
        (path, types) ->
            guesses.add(types.contains("") ? path : path + " (type " + Names.either(types) + ")"));
    return guesses;
  }

  private static Stream<Place> places(Shape shape, Place at) {
    if (shape instanceof Shape.Section section) {
      return section.fields().stream()
          .flatMap(
              field -> {
                var place = new Place(Names.join(at.path, field.name()), at.option);
                return Stream.concat(Stream.of(place), places(field.shape(), place));
              });
    }
    if (shape instanceof Shape.Alternatives choice) {
      return Stream.concat(
          Stream.of(new Place(Names.join(at.path, Choice.KEY), at.option)),
          choice.options().entrySet().stream()
              .flatMap(option -> places(option.getValue(), new Place(at.path, option.getKey()))));
    }
    if (shape instanceof Shape.ListOf list) {
      return places(list.item(), new Place(at.path + "[]", at.option));
    }
    return Stream.empty();
  }
}
