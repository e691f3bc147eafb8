package dev.matchline.reproduce;

import dev.matchline.report.Page;
import java.util.List;

/**
 * One quantity by paper, simulation and formula.
 *
 * @param formula not a number where there is none
 */
record Claim(String quantity, Notation notation, Stated paper, Measured simulated, double formula) {
  static Claim number(String quantity, Stated paper, Measured simulated) {
    return new Claim(quantity, Notation.NUMBER, paper, simulated, Double.NaN);
  }

  static Claim percent(String quantity, Stated paper, Measured simulated) {
    return new Claim(quantity, Notation.PERCENT, paper, simulated, Double.NaN);
  }

  Claim byFormula(double value) {
    return new Claim(quantity, notation, paper, simulated, value);
  }

  Verdict verdict() {
    if (paper.tolerance().isEmpty()) {
      return Verdict.NOT_JUDGED;
    }
    if (paper.admits(simulated.low()) && paper.admits(simulated.high())) {
      return Verdict.AGREES;
    }
    if (simulated.high() < paper.low() || simulated.low() > paper.high()) {
      return Verdict.DIFFERS;
    }
    if (Double.isNaN(formula)) {
      return Verdict.TOO_FEW_EVENTS;
    }
    return paper.admits(formula) ? Verdict.FORMULA_AGREES : Verdict.FORMULA_DIFFERS;
  }

  List<Page.Cell> toRow() {
    return List.of(
        Page.Cell.of(quantity),
        cell(paper.value()),
        cell(simulated.value()),
        cell(formula),
        Page.Cell.of(paper.tolerance().isEmpty() ? "-" : paper.tolerance()),
        Page.Cell.of(verdict().words()));
  }

  private Page.Cell cell(double value) {
    return new Page.Cell(notation.of(value), Double.isFinite(value) ? value : null);
  }
}
