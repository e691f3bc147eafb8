package dev.matchline.energy;

import dev.matchline.spec.ProcessNode;

/** The process that a design is built in, and the models that price its blocks. */
public record Technology(ProcessNode node) {
  public TcamModel tcam(int rows, int widthBits) {
    return new TcamModel(node.nanometres(), rows, widthBits);
  }

  public SramModel sram(long bits, int widthBits, int ports) {
    return new SramModel(node.nanometres(), bits, widthBits, ports);
  }

  public LogicModel logic() {
    return new LogicModel(node.nanometres());
  }
}
