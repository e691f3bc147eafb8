package dev.matchline.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.Frequency;
import dev.matchline.spec.Key;
import dev.matchline.spec.Rate;
import dev.matchline.spec.Span;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigBinderTest {
  @Test
  void absentKeysTakeTheirDefaults() {
    assertThat(Lab.bind(""))
        .isEqualTo(
            new Lab(
                1,
                new Frequency(250_000_000),
                new Lab.Filter(144, null, new Span.Cycles(1)),
                new Lab.Routes(null, 100, List.of()),
                new Lab.Traffic(1000, 1, null, false),
                null,
                List.of()));
  }

  @Test
  void anEmptySectionTakesItsDefaults() {
    assertThat(Lab.bind("updates:").updates()).isEqualTo(new Lab.Updates(new Rate(200)));
  }

  @Test
  void nullTakesAnOptionalKeyBack() {
    Lab lab = Lab.bind("updates: {}\nroutes: {file: a}", "updates=null", "routes.file=~");
    assertThat(lab.updates()).isNull();
    assertThat(lab.routes()).isEqualTo(new Lab.Routes(null, 100, List.of()));
  }

  @Test
  void autoIsNull() {
    Lab lab = Lab.bind("engine: {type: filter, hashes: 3}", "engine.hashes=Auto");
    assertThat(((Lab.Filter) lab.engine()).hashes()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"on-chip, ON_CHIP", "On_Chip, ON_CHIP", "DDR4_2400, DDR4"})
  void wordsIgnoreCaseAndUnderscores(String word, Lab.Memory memory) {
    assertThat(Lab.bind("engine: {type: Hash_Table, memory: " + word + "}").engine())
        .isEqualTo(new Lab.Table(memory));
  }

  @ParameterizedTest
  @CsvSource({
    "1e6, 1000000",
    "1_000_000, 1000000",
    "10M, 10000000",
    "2k, 2000",
    "2.5 K, 2500",
    "-7, -7",
    "010, 10",
    "9223372036854775807, 9223372036854775807"
  })
  void wholeNumbersAreExact(String text, long value) {
    assertThat(Lab.bind("seed: " + text).seed()).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"5%, 0.05", ".5, 0.5", "1e-3, 0.001", "100 %, 1"})
  void realsAcceptPercentages(String text, double value) {
    assertThat(Lab.bind("", "traffic.load=" + text).traffic().load()).isEqualTo(value);
  }

  @Test
  void listsHoldSectionsAndAliases() {
    Lab lab = Lab.bind("routes: {inline: [{name: a, hops: &h [1, 2]}, {name: 07, hops: *h}]}");
    assertThat(lab.routes().inline())
        .containsExactly(new Lab.Entry("a", List.of(1, 2)), new Lab.Entry("07", List.of(1, 2)));
  }

  @Test
  void aKeyCancelsTheDefaultsOfItsGroup() {
    assertThat(Lab.bind("routes: {file: ../t.gz}").routes())
        .isEqualTo(new Lab.Routes(Path.of("/lab/t.gz").toAbsolutePath(), null, List.of()));
  }

  @Test
  void anOverrideCancelsItsGroupInTheFileAndStartsFromTheWorkingDirectory() {
    assertThat(Lab.bind("routes: {synthetic: 5}", "routes.file=a=b.gz").routes().synthetic())
        .isNull();
    assertThat(Lab.bind("routes: {synthetic: 5}", "routes.file=a=b.gz").routes().file().toString())
        .isEqualTo(Path.of("a=b.gz").toAbsolutePath().toString());
  }

  @Test
  void aTildeIsTheHomeDirectory() {
    assertThat(Lab.bind("", "routes.file=~/t.gz").routes().file())
        .isEqualTo(Path.of(System.getProperty("user.home"), "t.gz"));
  }

  @Test
  void anOverrideReplacesTheWholeValueAndTheLastOneWins() {
    Lab lab = Lab.bind("traffic: {drop: true}", "traffic={packets: 5}", "seed=2", "seed=3");
    assertThat(lab.traffic()).isEqualTo(new Lab.Traffic(5, 1, null, false));
    assertThat(lab.seed()).isEqualTo(3);
  }

  record Undeclared(int width) {}

  record BoundedSpan(@Key(doc = "", min = 1) Span latency) {}

  record Uncancellable(@Key(doc = "", oneOf = "a") int width) {}

  @ParameterizedTest
  @ValueSource(classes = {Undeclared.class, BoundedSpan.class, Uncancellable.class})
  void aRecordDeclaredWronglyIsABug(Class<? extends Record> type) {
    assertThatThrownBy(() -> new ConfigBinder(List.of()).bind(Lab.source(""), type))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(type.getName());
  }
}
