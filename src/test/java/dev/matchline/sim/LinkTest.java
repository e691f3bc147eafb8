package dev.matchline.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.matchline.spec.Frequency;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class LinkTest {
  private final Circuit circuit = new Circuit(Frequency.parse("1 GHz"));
  private final Scope top = circuit.scope("top");

  private record Ends(Source source, Stage sink) {}

  private static Ends run(int latency, int capacity, int sinkInterval, int tokens) {
    var circuit = new Circuit(Frequency.parse("1 GHz"));
    Scope scope = circuit.scope("top");
    Link<Integer> link = scope.link("link", latency, capacity);
    Source source = scope.add(new Source(scope, link, new long[tokens]));
    Stage sink = scope.add(new Stage(scope, sinkInterval, link, Optional.empty()));
    Scheduler.DEFAULT.run(circuit, source::isDone);
    return new Ends(source, sink);
  }

  @Property(seed = "1")
  void carriesAtMostItsCapacityInEachRoundTrip(
      @ForAll @IntRange(min = 1, max = 9) int latency,
      @ForAll @IntRange(min = 1, max = 12) int capacity) {
    Ends ends = run(latency, capacity, 1, 40);

    for (int i = 0; i < 40; i++) {
      long sent = (long) (i / capacity) * Math.max(capacity, latency + 1) + i % capacity;
      assertThat(ends.source.sentAt.get(i)).isEqualTo(sent);
      assertThat(ends.sink.takenAt.get(i)).isEqualTo(sent + latency);
    }
  }

  @Test
  void aSlowReceiverHoldsTheSenderBack() {
    Ends ends = run(1, 3, 10, 6);

    assertThat(ends.sink.takenAt).containsExactly(1L, 11L, 21L, 31L, 41L, 51L);
    assertThat(ends.source.sentAt).containsExactly(0L, 1L, 2L, 3L, 12L, 22L);
  }

  @Test
  void byDefaultItCarriesATokenEveryCycle() {
    Link<Integer> link = top.link("link", 3);
    Source source = top.add(new Source(top, link, new long[100]));
    top.add(new Stage(top, 1, link, Optional.empty()));

    assertThat(Scheduler.DEFAULT.run(circuit, source::isDone)).isEqualTo(100 + 3);
  }

  @Test
  void peekLeavesTheTokenInPlace() {
    Link<String> link = top.link("link", 1);
    link.send("a");
    circuit.clock().advanceTo(1);

    assertThat(List.of(link.peek(), link.take())).containsExactly("a", "a");
    assertThat(link.hasArrived()).isFalse();
  }

  @Test
  void misuseThrows() {
    Link<String> link = top.link("link", 1, 1);
    link.send("a");

    assertThatThrownBy(() -> link.send("b")).hasMessage("top.link is full in cycle 0");
    assertThatThrownBy(link::take).hasMessage("top.link has nothing to take in cycle 0");
    assertThatThrownBy(() -> top.link("wire", 0)).isInstanceOf(IllegalArgumentException.class);
  }
}
