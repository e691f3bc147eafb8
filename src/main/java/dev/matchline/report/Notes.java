package dev.matchline.report;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the notes that end a summary. */
final class Notes {
  private Notes() {}

  static String of(List<String> notes) {
    return notes.isEmpty()
        ? ""
        : notes.stream().collect(Collectors.joining("\n  ", "\nNotes\n  ", "\n"));
  }
}
