package dev.matchline.spec;

/** A clock rate. */
public record Frequency(long hertz) implements Quantity {
  private static final Scale SCALE =
      new Scale("a frequency such as 250 MHz")
          .with("Hz", 1)
          .with("kHz", 1_000)
          .with("MHz", 1_000_000)
          .with("GHz", 1_000_000_000);

  public static Frequency parse(String text) {
    return new Frequency(SCALE.parseWhole(text, 1_000, 100_000_000_000L));
  }

  /** Returns how long a number of cycles takes. */
  public double seconds(long cycles) {
    return (double) cycles / hertz;
  }

  @Override
  public String toString() {
    return SCALE.format(hertz);
  }
}
