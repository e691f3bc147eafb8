package dev.matchline.spec;

/** A mistake in what the user gave. Its message is complete, so no stack trace is shown. */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns an error at a line of a file, in the form that editors jump to. */
  @Internal
  public static InputException at(String file, long line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }
}
