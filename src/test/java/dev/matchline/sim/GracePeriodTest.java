package dev.matchline.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.matchline.spec.Frequency;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GracePeriodTest {
  @Property(seed = "1", tries = 500)
  void endsInTheCycleAfterTheLastOldReaderLeftInAnyTickOrder(@ForAll long seed) {
    var random = new Random(seed);
    var circuit = new Circuit(Frequency.parse("1 GHz"));
    Scope top = circuit.scope("top");
    var grace = new GracePeriod(circuit.clock());
    var leaves = new TreeMap<Long, Long>();
    for (int i = 0; i < 8; i++) {
      long enter = random.nextInt(20);
      long leave = enter + random.nextInt(8);
      int[] epoch = new int[1];
      Script.in(top)
          .at(enter, () -> epoch[0] = grace.enter())
          .at(leave, () -> grace.leave(epoch[0]));
      leaves.merge(enter, leave, Math::max);
    }
    // The writer starts each period in the very cycle in which it finds the last one over.
    var starts = new ArrayList<Long>();
    top.add(
        () -> {
          if (starts.size() < 10 && grace.isOver()) {
            grace.start();
            starts.add(circuit.clock().now());
          }
        });

    new Scheduler(true, parts -> Collections.shuffle(parts, random))
        .run(circuit, () -> starts.size() == 10);

    for (int i = 1; i < starts.size(); i++) {
      long start = starts.get(i - 1);
      long lastLeft = leaves.headMap(start, true).values().stream().reduce(start, Math::max);
      assertThat(starts.get(i)).isEqualTo(lastLeft + 1);
    }
  }

  @Test
  void waitsForAReaderThatJoinedAnOldOne() {
    var clock = new Clock();
    var grace = new GracePeriod(clock);
    int epoch = grace.enter();
    grace.start();
    clock.advanceTo(1);
    grace.join(epoch);
    grace.leave(epoch);

    clock.advanceTo(2);
    assertThat(grace.isOver()).isFalse();
    grace.leave(epoch);
    clock.advanceTo(3);
    assertThat(grace.isOver()).isTrue();
  }

  @Test
  void isNotOverInTheCycleOfItsStartEvenWithoutReaders() {
    Clock lone = new Circuit(Frequency.parse("1 GHz")).clock();
    var period = new GracePeriod(lone);
    lone.advanceTo(5);

    period.start();

    assertThat(period.isOver()).isFalse();
    assertThat(lone.next()).as("the cycle in which the writer is asked again").isEqualTo(6);
    lone.advanceTo(6);
    assertThat(period.isOver()).isTrue();
  }
}
