package dev.matchline.reproduce;

import dev.matchline.spec.InputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A paper whose tables and figures can be simulated. */
public enum Paper {
  CAESAR("caesar", "Caesar"),
  BUFFALO("buffalo", "BUFFALO"),
  HASH_DONT_CACHE("hash-dont-cache", "Hash, Don't Cache", "hdc", "edgebloom"),
  WTO("wto", "WTO and DISBF", "disbf", "wtodisbf", "prefixbloom");

  private final String id;
  private final String title;
  private final String otherNames;

  Paper(String id, String title, String... otherNames) {
    this.id = id;
    this.title = title;
    this.otherNames = String.join(" ", otherNames);
  }

  /** Returns the paper of this name, title or engine, whatever its case and punctuation. */
  public static Paper named(String name) {
    String letters = lettersOf(name);
    for (Paper paper : values()) {
      if (letters.equals(lettersOf(paper.id))
          || letters.equals(lettersOf(paper.title))
          || (!letters.isEmpty() && List.of(paper.otherNames.split(" ")).contains(letters))) {
        return paper;
      }
    }
    String ids = Stream.of(values()).map(paper -> paper.id).collect(Collectors.joining(", "));
    throw new InputException("no paper is called '" + name + "'; expected one of " + ids);
  }

  private static String lettersOf(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  @Override
  public String toString() {
    return id;
  }

  String title() {
    return title;
  }

  List<Study> studies() {
    return switch (this) {
      case CAESAR ->
          List.of(
              CaesarFilters::study, CaesarBlacklist::study, CaesarCost::study, CaesarHashes::study);
      case BUFFALO -> List.of(BuffaloStretch::study, BuffaloMemory::study);
      case HASH_DONT_CACHE -> List.of(EdgeSizing::study, EdgeNesting::study);
      case WTO -> List.of(WtoUpdates::study, FilterGrowth::study);
    };
  }
}
