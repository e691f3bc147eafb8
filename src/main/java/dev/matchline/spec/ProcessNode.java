package dev.matchline.spec;

/** The feature size of a CMOS process. */
public record ProcessNode(int nanometres) implements Quantity {
  public static final int SMALLEST_NM = 3;
  public static final int LARGEST_NM = 800;

  private static final Scale SCALE =
      new Scale("a process node such as 65 nm").with("", 1).with("nm", 1);

  public static ProcessNode parse(String text) {
    return new ProcessNode((int) SCALE.parseWhole(text, SMALLEST_NM, LARGEST_NM));
  }

  @Override
  public String toString() {
    return SCALE.format(nanometres);
  }
}
