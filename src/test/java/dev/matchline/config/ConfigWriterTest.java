package dev.matchline.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Frequency;
import dev.matchline.spec.Rate;
import dev.matchline.spec.Span;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ConfigWriterTest {
  private final ConfigWriter writer = new ConfigWriter(Lab.CHOICES);

  @Test
  void writesDefaultsKeepsAutoAndLeavesOutWhatIsAbsent() {
    assertThat(
            writer.write(Lab.bind("routes: {inline: [{name: a, hops: [1]}]}", "traffic.load=5%")))
        .isEqualTo(
            """
            seed: 1
            clock: 250 MHz
            engine:
              type: filter
              filter_width: 144
              hashes: auto
              latency: 1
            routes:
              inline:
                - name: a
                  hops: [1]
            traffic:
              packets: 1000
              load: 0.05
              drop: false
            labels: []
            """);
  }

  @Property(seed = "2", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void whatIsWrittenBindsToAnEqualRecord(@ForAll("labs") Lab lab) {
    var elsewhere = ConfigSource.parse(writer.write(lab), "resolved.yaml", Path.of("elsewhere"));
    assertThat(Lab.bind(elsewhere)).isEqualTo(lab);
  }

  @Provide
  Arbitrary<Lab> labs() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.longs().between(1_000, 100_000_000_000L).map(Frequency::new),
            engines(),
            routes(),
            traffic(),
            Arbitraries.of(new Lab.Updates(new Rate(0.5))).injectNull(0.5),
            texts().list().ofMaxSize(3))
        .as(Lab::new);
  }

  private static Arbitrary<Lab.Engine> engines() {
    Arbitrary<Span> spans = Arbitraries.of(new Span.Cycles(3), new Span.Time(2_500));
    return Arbitraries.oneOf(
        Arbitraries.of(Lab.Memory.class).map(Lab.Table::new),
        Combinators.combine(
                Arbitraries.integers().between(8, 4096),
                Arbitraries.integers().between(1, 8).injectNull(0.5),
                spans)
            .as(Lab.Filter::new));
  }

  private static Arbitrary<Lab.Routes> routes() {
    return Arbitraries.oneOf(
        Arbitraries.of("t.gz", "a b: #c", "[x]")
            .map(name -> new Lab.Routes(Lab.DIRECTORY.resolve(name), null, List.of())),
        Arbitraries.integers().map(count -> new Lab.Routes(null, count, List.of())),
        texts()
            .map(name -> new Lab.Entry(name, List.of(1, 2)))
            .list()
            .ofMaxSize(2)
            .map(entries -> new Lab.Routes(null, null, entries)));
  }

  private static Arbitrary<Lab.Traffic> traffic() {
    Arbitrary<Double> anyDouble =
        Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong()))
            .filter(Double::isFinite);
    return Combinators.combine(
            Arbitraries.longs().greaterOrEqual(0),
            Arbitraries.doubles().between(0, 1),
            anyDouble.injectNull(0.2),
            Arbitraries.of(true, false))
        .as(Lab.Traffic::new);
  }

  private static Arbitrary<String> texts() {
    return Arbitraries.oneOf(
        Arbitraries.of("", "null", "~", "auto", "true", "1e3", "---", "<<", "\uD83D\uDE00"),
        Arbitraries.strings().withChars(" a:#-?,[]{}&*!|>'\"%@\\\n\t\u0085\u2028").ofMaxLength(5),
        Arbitraries.strings().ofMaxLength(8));
  }
}
