package dev.matchline.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class TcamModelTest {
  /** At 100 nm the shrink is 1/8 and the supply 4.5 / 4 V, so a femtofarad costs 0.158203 fJ. */
  @Test
  void pricesASearchAsWorkedOutByHand() {
    var model = new TcamModel(100, 1000, 100);

    assertClose(model.matchLines(), 1_277_666 * 0.158203e-6, 0.001);
    assertClose(model.searchLines(), 672_087 * 0.158203e-6, 0.001);
    assertClose(model.encoder(), 7 * 0.833333e-3, 0.001);
  }

  /** At 40 nm the shrink is 1/20, and 0.49 / 20 = 0.0245. */
  @Test
  void theSupplyStopsFallingAtSevenTenthsOfAVolt() {
    assertClose(new TcamModel(40, 1000, 100).matchLines(), 1_277_666 * 0.0245e-6, 0.001);
  }

  @Test
  void searchesCostWhatTheReferenceGivesForUndividedArrays() throws IOException {
    assertThat(ReferenceRow.readAll("tcam-agrawal-sherwood.csv"))
        .filteredOn(row -> subarrays(row) == 1)
        .hasSize(240)
        .allSatisfy(
            row -> {
              assertClose(model(row).matchLines(), row.real("matchline_nj"), 0.002);
              assertClose(model(row).searchLines(), row.real("searchline_nj"), 0.002);
              assertClose(model(row).encoder(), row.real("priority_encoder_nj"), 0.002);
            });
  }

  @Test
  void writesCostWhatTheReferenceGivesForSubarraysWithoutRouting() throws IOException {
    assertThat(ReferenceRow.readAll("tcam-agrawal-sherwood.csv"))
        .filteredOn(row -> row.whole("rows") == 256 * subarrays(row))
        .hasSizeGreaterThan(84)
        .allSatisfy(
            row ->
                assertClose(
                    model(row).write(), row.real("write_nj") - row.real("routing_nj"), 0.5));
  }

  private static int subarrays(ReferenceRow row) {
    return row.whole("subbanks") * row.whole("row_divisions");
  }

  private static TcamModel model(ReferenceRow row) {
    return new TcamModel(row.whole("tech_nm"), row.whole("rows"), row.whole("width_bits"));
  }

  private static void assertClose(Price price, double nanojoules, double percent) {
    assertThat(price.nanojoules()).isCloseTo(nanojoules, withinPercentage(percent));
  }
}
