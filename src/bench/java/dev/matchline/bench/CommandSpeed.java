package dev.matchline.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Times what a user waits for besides cycles: the start, a sweep, a waveform, a large table. */
record CommandSpeed(Shell shell) {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final int STARTS = 15;
  private static final int ROUNDS = 3;
  private static final long SCALE_PACKETS = 20_000_000;

  void printStart() {
    var java = new ProcessBuilder(JAVA, "-version");
    List<String> run = List.of("run", "configs/caesar.yaml", "--set=workload.traffic.packets=1000");
    List<double[]> pairs = inTurn(STARTS, () -> shell.matchline("", run), () -> shell.run(java));
    printMedians(
        new Table("Start", "run", "seconds", "java -version", "ratio"), "1,000 packets", pairs);
  }

  void printLauncher() {
    var table = new Table("Launcher", "packets", "seconds, java -jar", "launcher", "ratio");
    for (long packets : new long[] {1_000, 100_000_000}) {
      List<String> run = Run.of("caesar", packets).arguments();
      var bare = new ProcessBuilder(new ArrayList<>(List.of(JAVA, "-jar", "target/matchline.jar")));
      bare.command().addAll(run);
      List<double[]> pairs = inTurn(ROUNDS, () -> shell.run(bare), () -> shell.matchline("", run));
      printMedians(table, String.format(Locale.ROOT, "%,d", packets), pairs);
    }
  }

  void printSweep() {
    var table = new Table("Sweep", "sweep", "seconds on one", "on two", "ratio");
    printMedians(table, "jobs", sweeps(jobs -> List.of()));
    if (Peers.isOnPath("taskset")) {
      printMedians(table, "cores", sweeps(jobs -> List.of("taskset", "-c", "0-" + (jobs - 1))));
    }
  }

  private List<double[]> sweeps(IntFunction<List<String>> prefix) {
    return inTurn(ROUNDS, () -> sweep(prefix, 1), () -> sweep(prefix, 2));
  }

  private Shell.Ran sweep(IntFunction<List<String>> prefix, int jobs) {
    var command = new ArrayList<>(prefix.apply(jobs));
    Collections.addAll(
        command,
        "./matchline",
        "sweep",
        "configs/caesar.yaml",
        "--set=sweep={engine.filter_capacity: [3, 4], seed: [1, 2, 3, 4]}",
        "--set=workload.traffic.packets=10M",
        "--jobs=" + jobs,
        "--out=" + shell.file("sweep" + System.nanoTime()));
    return shell.run(new ProcessBuilder(command));
  }

  /** Returns the seconds of two processes, which take turns so that both meet the same machine. */
  private static List<double[]> inTurn(
      int rounds, Supplier<Shell.Ran> one, Supplier<Shell.Ran> other) {
    return Stream.generate(() -> new double[] {one.get().seconds(), other.get().seconds()})
        .limit(rounds)
        .toList();
  }

  private static void printMedians(Table table, String name, List<double[]> pairs) {
    table.row(
        name,
        Table.median(pairs.stream().mapToDouble(pair -> pair[0])),
        Table.median(pairs.stream().mapToDouble(pair -> pair[1])),
        Table.median(pairs.stream().mapToDouble(pair -> pair[0] / pair[1])));
  }

  /** The heap is far smaller than the files. */
  void printWaveform() {
    var table = new Table("Waveform, in a heap of 32 MiB", "cycles", "MB", "seconds", "MB/s");
    Path file = shell.file("run.vcd");
    for (int packets : new int[] {200_000, 2_000_000}) {
      Run run = Run.of("caesar", packets).with("workload.routes.synthetic=1000");
      double seconds = shell.matchline("-Xmx32m", run.arguments("--vcd=" + file)).seconds();
      double megabytes = (double) file.toFile().length() / 1e6;
      table.row((double) packets, megabytes, seconds, megabytes / seconds);
    }
  }

  void printScale() {
    var table =
        new Table(
            "Caesar by table size, in a heap of 1 GiB",
            "routes",
            "TCAM rows",
            "start, seconds",
            "live heap, MiB",
            "ns a packet");
    for (int routes : new int[] {10_000, 100_000, 500_000, 1_000_000, 2_300_000}) {
      String size = "workload.routes.synthetic=" + routes;
      Shell.Ran start = shell.matchline("-Xmx1g", Run.of("caesar", 1).with(size).arguments());
      Shell.Ran whole =
          shell.matchline("-Xmx1g", Run.of("caesar", SCALE_PACKETS).with(size).arguments());
      table.row(
          String.format(Locale.ROOT, "%,d", routes),
          start.json().path("engine").path("tcam_rows").asDouble(),
          start.seconds(),
          liveMebibytes(Run.of("caesar", 20_000).with(size)),
          (whole.seconds() - start.seconds()) * 1e9 / SCALE_PACKETS);
    }
  }

  private static double liveMebibytes(Run run) {
    long[] during = {0};
    run.inProcess(done -> during[0] = liveBytes());
    return (double) during[0] / (1 << 20);
  }

  private static long liveBytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }
}
