package dev.matchline.reproduce;

import dev.matchline.report.Chart;
import dev.matchline.report.Page;
import java.util.List;
import java.util.stream.Stream;

/** One table or figure of a paper: how it was simulated, and how its numbers came out. */
record Finding(String title, List<String> text, List<Claim> claims, List<Chart> charts) {
  private static final List<String> COLUMNS =
      List.of("quantity", "paper", "simulation", "formula", "tolerance", "verdict");

  static Finding of(String title, String method, List<Claim> claims, Chart... charts) {
    return new Finding(title, List.of(method), claims, List.of(charts));
  }

  /** Adds what a run left out of its input or changed in it. */
  Finding noting(List<String> notes) {
    Stream<String> marked = notes.stream().map(note -> "Note: " + note);
    return new Finding(title, Stream.concat(text.stream(), marked).toList(), claims, charts);
  }

  Page.Section toSection(Paper paper) {
    var table = new Page.Table(COLUMNS, claims.stream().map(Claim::toRow).toList());
    return new Page.Section(paper.title() + ", " + title, text, charts, List.of(table));
  }
}
