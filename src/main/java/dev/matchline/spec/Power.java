package dev.matchline.spec;

/** The power that a block draws. */
public record Power(long picowatts) implements Quantity {
  private static final Scale SCALE =
      new Scale("a power such as 40 mW")
          .with("pW", 1)
          .with("nW", 1_000)
          .with("uW", 1_000_000)
          .with("mW", 1_000_000_000)
          .with("W", 1_000_000_000_000L);

  public static Power parse(String text) {
    return new Power(SCALE.parseWhole(text, 0, 1_000_000_000_000_000_000L));
  }

  public double milliwatts() {
    return (double) picowatts / 1e9;
  }

  @Override
  public String toString() {
    return SCALE.format(picowatts);
  }
}
