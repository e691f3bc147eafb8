package dev.matchline.spec;

/**
 * A config value that is well formed but cannot work. Whoever holds the config adds the file and
 * line of the key.
 */
public final class KeyException extends InputException {
  private final String key;
  private final String problem;

  /**
   * Blames a key.
   *
   * @param key a dotted path: from the record's own section when a config record's constructor
   *     throws, and from the top of the config otherwise
   */
  public KeyException(String key, String problem) {
    super(key + ": " + problem);
    this.key = key;
    this.problem = problem;
  }

  public String key() {
    return key;
  }

  public String problem() {
    return problem;
  }
}
