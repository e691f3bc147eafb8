package dev.matchline.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.matchline.dram.Part;
import dev.matchline.dram.Rank;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DramModelTest {
  private static final Rank RANK = Part.DDR4_2400.rank();

  @Test
  void aReadCostsWhatDramsimChargesForAnActivateAndARead() throws IOException {
    ReferenceRow run = closedPageRun();
    double activateNj = run.real("activate_nj") / run.real("activates");
    double readNj = run.real("read_nj") / run.real("read_commands");

    assertThat(RANK.activate().nanojoules() + RANK.read().nanojoules())
        .isCloseTo(activateNj + readNj, withinPercentage(0.01));
  }

  /** IDD4W is 12 mA below IDD4R, for 4 cycles of 0.83 ns in 8 chips at 1.2 V. */
  @Test
  void aWriteCostsLessByTheDifferenceInCurrent() {
    assertThat(RANK.read().nanojoules() - RANK.write().nanojoules())
        .isCloseTo(0.382464, within(1e-9));
  }

  @Test
  void aRankDrawsWhatDramsimGivesWhenIdle() throws IOException {
    ReferenceRow idle =
        ReferenceRow.readAll("dram/trace-results.csv").stream()
            .filter(row -> row.text("part").startsWith("DDR4") && row.text("trace").equals("none"))
            .findFirst()
            .orElseThrow();
    double milliwatts = 1000 * idle.real("total_nj") / (idle.real("cycles") * 0.83);

    assertThat(RANK.standby().milliwatts()).isCloseTo(milliwatts, withinPercentage(0.5));
  }

  private static ReferenceRow closedPageRun() throws IOException {
    return ReferenceRow.readAll("dram/trace-results.csv").stream()
        .filter(
            row -> row.text("part").startsWith("DDR4") && row.text("page_policy").equals("close"))
        .findFirst()
        .orElseThrow();
  }
}
