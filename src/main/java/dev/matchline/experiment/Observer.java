package dev.matchline.experiment;

/** Hears how a run goes. Nothing that it does changes the result. */
public interface Observer {
  Observer SILENT = new Observer() {};

  /** Reports now and then how many of the run's packets or other steps are through. */
  default void progress(long done, long total) {}

  /** Reports something that does not stop the run, but that the user should know. */
  default void warn(String message) {}
}
