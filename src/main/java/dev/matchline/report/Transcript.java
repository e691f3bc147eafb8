package dev.matchline.report;

import java.util.regex.Pattern;

/** Writes a page for a terminal, without its charts. */
public final class Transcript {
  private static final Pattern LINE = Pattern.compile("(\\S.{0,97}|\\S+)(?: +|$)");

  private Transcript() {}

  /** Returns the sections and then the lead, as the end is what stays on the screen. */
  public static String of(Page page) {
    var text = new StringBuilder();
    for (Page.Section section : page.sections()) {
      text.append(section.title()).append('\n');
      section.text().forEach(paragraph -> text.append(wrapped(paragraph)));
      section.tables().forEach(table -> text.append('\n').append(table.toText()));
      text.append('\n');
    }
    text.append(page.title()).append('\n');
    page.lead().forEach(paragraph -> text.append(wrapped(paragraph)));
    return text.toString();
  }

  private static String wrapped(String paragraph) {
    return LINE.matcher(paragraph).replaceAll("  $1\n");
  }
}
