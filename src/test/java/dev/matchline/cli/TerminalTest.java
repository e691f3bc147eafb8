package dev.matchline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

final class TerminalTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  private String showARun(boolean isWatched) {
    try (var terminal = new Terminal(new PrintWriter(err), isWatched, () -> nanos)) {
      nanos += 1_000_000_000;
      terminal.progress(1000, 4000);
      nanos += 1_000_000;
      terminal.progress(1001, 4000);
      terminal.warn("look");
      nanos += 1_000_000_000;
      terminal.progress(4000, 4000);
    }
    return err.toString().replace("\r\033[K", "|");
  }

  @Test
  void progressIsRedrawnNowAndThenAndErasedBeforeAnyOtherText() {
    assertThat(showARun(true))
        .isEqualTo(
            "|running|running  25%  1,000 of 4,000|matchline: warning: look\n"
                + "|running 100%  4,000 of 4,000|");
  }

  @Test
  void aLogGetsOnlyWarnings() {
    assertThat(showARun(false)).isEqualTo("matchline: warning: look\n");
  }
}
