package dev.matchline.report;

import static dev.matchline.report.Figures.count;
import static dev.matchline.report.Figures.energy;
import static dev.matchline.report.Figures.real;
import static dev.matchline.report.Figures.si;

import dev.matchline.energy.TcamModel;

/** What the TCAM model says of one array, under the names of the reference table's columns. */
public record TcamEstimate(
    int techNm,
    int rows,
    int widthBits,
    int subbanks,
    int rowDivisions,
    double vddV,
    double searchNj,
    double matchlineNj,
    double searchlineNj,
    double priorityEncoderNj,
    double routingNj,
    double searchFjPerBit,
    double readNj,
    double writeNj,
    double arrayDelayNs,
    double priorityEncoderDelayNs,
    double leakageMw,
    double areaMm2,
    String model,
    String leakageAndAreaModel) {

  public static TcamEstimate of(TcamModel tcam) {
    double matchLines = tcam.matchLines().nanojoules();
    double searchLines = tcam.searchLines().nanojoules();
    double encoder = tcam.encoder().nanojoules();
    double routing = tcam.routing().nanojoules();
    double search = matchLines + searchLines + encoder + routing;
    return new TcamEstimate(
        tcam.nodeNm(),
        tcam.rows(),
        tcam.widthBits(),
        tcam.layout().subbanks(),
        tcam.layout().rowDivisions(),
        tcam.volts(),
        search,
        matchLines,
        searchLines,
        encoder,
        routing,
        search * 1e6 / tcam.rows() / tcam.widthBits(),
        tcam.read().nanojoules(),
        tcam.write().nanojoules(),
        tcam.arrayDelayNs(),
        tcam.encoderDelayNs(),
        tcam.leakage().milliwatts(),
        tcam.areaMm2(),
        tcam.matchLines().model(),
        tcam.leakage().model());
  }

  /** Returns the figures for a terminal. */
  public String summary() {
    return "tcam: %s of %s, %s of %s, %s nm, %s V (%s)\n"
            .formatted(
                count(rows, "rows"),
                count(widthBits, "digits"),
                count(subbanks, "subbanks"),
                count(rowDivisions, "row divisions"),
                count(techNm),
                real(vddV),
                model)
        + new TextTable()
            .row("search", energy(searchNj), real(searchFjPerBit) + " fJ a digit")
            .row("  match lines", energy(matchlineNj))
            .row("  search lines", energy(searchlineNj))
            .row("  encoder", energy(priorityEncoderNj))
            .row("  routing", energy(routingNj))
            .row("read", energy(readNj))
            .row("write", energy(writeNj))
            .row("array delay", real(arrayDelayNs) + " ns")
            .row("encoder delay", real(priorityEncoderDelayNs) + " ns")
            .row("leakage", si(leakageMw * 1e-3, "W"), leakageAndAreaModel)
            .row("area", real(areaMm2) + " mm2", leakageAndAreaModel);
  }
}
