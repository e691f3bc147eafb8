package dev.matchline.spec;

/** The energy of one action. */
public record Energy(long attojoules) implements Quantity {
  private static final Scale SCALE =
      new Scale("an energy such as 2.5 nJ")
          .with("aJ", 1)
          .with("fJ", 1_000)
          .with("pJ", 1_000_000)
          .with("nJ", 1_000_000_000)
          .with("uJ", 1_000_000_000_000L);

  public static Energy parse(String text) {
    return new Energy(SCALE.parseWhole(text, 0, 1_000_000_000_000_000_000L));
  }

  public double nanojoules() {
    return (double) attojoules / 1e9;
  }

  @Override
  public String toString() {
    return SCALE.format(attojoules);
  }
}
