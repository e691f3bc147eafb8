package dev.matchline.report;

import static dev.matchline.report.Figures.count;
import static dev.matchline.report.Figures.energy;
import static dev.matchline.report.Figures.real;
import static dev.matchline.report.Figures.si;

import dev.matchline.energy.SramModel;

/** What the SRAM model says of one memory, under the names of the CACTI table's columns. */
public record SramEstimate(
    int techNm,
    long capacityBytes,
    int widthBits,
    int rwPorts,
    int extraReadPorts,
    double vddV,
    double accessNs,
    double cycleNs,
    double readNj,
    double writeNj,
    double leakageMw,
    double areaMm2,
    String model) {

  public static SramEstimate of(SramModel sram) {
    return new SramEstimate(
        sram.nodeNm(),
        sram.bits() / 8,
        sram.widthBits(),
        1,
        sram.ports() - 1,
        SramModel.supplyVolts(sram.nodeNm()),
        sram.accessNs(),
        sram.cycleNs(),
        sram.read().nanojoules(),
        sram.write().nanojoules(),
        sram.leakage().milliwatts(),
        sram.areaMm2(),
        sram.read().model());
  }

  /** Returns the figures for a terminal. */
  public String summary() {
    return "sram: %s of %s-bit words, %s, %s nm, %s V (%s)\n"
            .formatted(
                Figures.size(8 * capacityBytes),
                count(widthBits),
                count(rwPorts + extraReadPorts, "ports"),
                count(techNm),
                real(vddV),
                model)
        + new TextTable()
            .row("read", energy(readNj))
            .row("write", energy(writeNj))
            .row("access time", real(accessNs) + " ns")
            .row("cycle time", real(cycleNs) + " ns")
            .row("leakage", si(leakageMw * 1e-3, "W"))
            .row("area", real(areaMm2) + " mm2");
  }
}
