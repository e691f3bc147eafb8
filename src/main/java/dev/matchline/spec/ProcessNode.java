package dev.matchline.spec;

/** The feature size of a CMOS process. */
public record ProcessNode(int nanometres) implements Quantity {
  private static final Scale SCALE =
      new Scale("a process node such as 65 nm").with("", 1).with("nm", 1);

  public static ProcessNode parse(String text) {
    return new ProcessNode((int) SCALE.parseWhole(text, 3, 800));
  }

  @Override
  public String toString() {
    return SCALE.format(nanometres);
  }
}
