package dev.matchline.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfigReferenceTest {
  private final ConfigReference reference = new ConfigReference(Lab.CHOICES, Map.of());

  @Test
  void listsKeysUnderAPrefixWithDefaultsRangesAndRivals() {
    assertThat(reference.table(Lab.Routes.class, "a.b"))
        .isEqualTo(
            """
            | key | default | meaning |
            | --- | --- | --- |
            | `a.b.file` | none | A file. Not with `synthetic` or `inline`. |
            | `a.b.synthetic` | `100` | A count. Not with `file` or `inline`. |
            | `a.b.inline` | `[]` | Routes \\| hops. Not with `file` or `synthetic`. |
            | `a.b.inline[].name` | required | Name. |
            | `a.b.inline[].hops` | `[]` | Hops. A whole number of at least 0. |
            """);
  }

  @Test
  void aChoiceShowsItsNamesAndLeavesItsKeysToEachRecord() {
    assertThat(reference.table(Lab.class, ""))
        .contains("| `engine.type` | required | One of `filter` or `hash-table`. |")
        .contains("| `traffic.load` | `1` | Load. A number from 0 to 1. |")
        .doesNotContain("engine.memory");
    assertThat(reference.table(Lab.Table.class, "engine"))
        .contains("| `engine.memory` | `on-chip` | Memory. One of `on-chip` or `ddr4-2400`. |");
  }
}
