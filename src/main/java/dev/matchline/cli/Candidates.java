package dev.matchline.cli;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The words that an argument takes, for its help and for the shell's completion. */
abstract class Candidates implements Iterable<String> {
  private final List<String> words;

  Candidates(Object[] choices) {
    this.words = Stream.of(choices).map(String::valueOf).toList();
  }

  @Override
  public final Iterator<String> iterator() {
    return words.iterator();
  }
}
