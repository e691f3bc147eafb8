package dev.matchline.bench;

import dev.matchline.experiment.Experiment;
import dev.matchline.experiment.Observer;
import dev.matchline.trace.TraceRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** A run of one of the example configs, without updates unless they are asked for. */
record Run(String engine, List<String> overrides) {
  static Run of(String engine, long packets) {
    return new Run(engine, List.of("workload.traffic.packets=" + packets, "workload.updates={}"));
  }

  Run with(List<String> more) {
    return new Run(engine, Stream.concat(overrides.stream(), more.stream()).toList());
  }

  Run with(String... more) {
    return with(List.of(more));
  }

  Path config() {
    return Path.of("configs", engine + ".yaml");
  }

  /** Returns the arguments of the command, with some more. */
  List<String> arguments(String... more) {
    return Stream.of(
            Stream.of("run", config().toString(), "--json"),
            overrides.stream().map(override -> "--set=" + override),
            Stream.of(more))
        .flatMap(Function.identity())
        .toList();
  }

  /** Runs in this JVM, and passes on now and then how many packets are through. */
  void inProcess(LongConsumer progress) {
    Observer observer =
        new Observer() {
          @Override
          public void progress(long done, long total) {
            progress.accept(done);
          }
        };
    Experiment.load(config(), overrides.toArray(String[]::new)).run(TraceRequest.NONE, observer);
  }
}
