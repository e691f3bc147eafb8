package dev.matchline.cli;

import dev.matchline.experiment.Observer;
import java.io.PrintWriter;
import java.util.Locale;

/** Shows warnings on standard error and, if a person is watching, a line of progress. */
final class Terminal implements Observer, AutoCloseable {
  private static final long REDRAW_NANOS = 200_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean isWatched = isWatched();
  private long drawnAt = System.nanoTime();
  private boolean isDrawn;

  Terminal(PrintWriter err) {
    this.err = err;
  }

  /** Java cannot ask about standard error alone, so the launcher tells. */
  @SuppressWarnings("SystemConsoleNull") // Only JDK 22 to 24 return a console without a terminal.
  private static boolean isWatched() {
    String told = System.getProperty("matchline.terminal");
    return told != null ? Boolean.parseBoolean(told) : System.console() != null;
  }

  @Override
  public void progress(long done, long total) {
    if (isWatched && System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      drawnAt = System.nanoTime();
      isDrawn = true;
      err.format(
          Locale.ROOT,
          "%s%3d%%  %,d of %,d",
          ERASE_LINE,
          100 * done / Math.max(1, total),
          done,
          total);
      err.flush();
    }
  }

  @Override
  public void warn(String message) {
    close();
    err.println("matchline: warning: " + message);
    err.flush();
  }

  /** Erases the line of progress. */
  @Override
  public void close() {
    if (isDrawn) {
      isDrawn = false;
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
