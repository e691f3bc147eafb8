package dev.matchline.spec;

/**
 * The supply voltage of the on-chip blocks.
 *
 * @param millivolts 0 for {@code per-model}, which leaves each model at the supply of its source
 */
public record Supply(int millivolts) implements Quantity {
  public static final Supply PER_MODEL = new Supply(0);
  private static final String PER_MODEL_TEXT = "per-model";
  private static final Scale SCALE =
      new Scale("a voltage such as 1.1 V, or per-model")
          .with("mV", 1)
          .with("", 1000)
          .with("V", 1000);

  public static Supply parse(String text) {
    return text.strip().equalsIgnoreCase(PER_MODEL_TEXT)
        ? PER_MODEL
        : new Supply((int) SCALE.parseWhole(text, 200, 6000));
  }

  @Override
  public String toString() {
    return equals(PER_MODEL) ? PER_MODEL_TEXT : SCALE.format(millivolts);
  }
}
