package dev.matchline.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times whole processes. Each round runs every engine, so that all meet the same machine. */
record EngineSpeed(Shell shell, Peers peers) {
  static final long PAPER_PACKETS = 112_000_000;

  private static final int ROUNDS = 3;
  private static final long OTHER_PACKETS = 20_000_000;
  private static final long WARM_PACKETS = 5_000_000;
  private static final long FEW_PACKETS = 2_000_000;
  private static final List<Map.Entry<String, Long>> ALL_LENGTHS =
      List.of(
          Map.entry("caesar", PAPER_PACKETS),
          Map.entry("tcam", PAPER_PACKETS),
          Map.entry("buffalo", OTHER_PACKETS),
          Map.entry("hash-table", OTHER_PACKETS),
          Map.entry("edge-bloom", FEW_PACKETS),
          Map.entry("prefix-bloom", FEW_PACKETS),
          Map.entry("route-cache", OTHER_PACKETS));

  private record Timed(double seconds, double cyclesASecond, double ofCaesar) {}

  void print() {
    Map<String, Run> runs = runs();
    var timed = new LinkedHashMap<String, List<Timed>>();
    var rtl =
        new Table(
            "Caesar against rtl-tcam", "round", "rows", "packets a second", "rtl-tcam", "ratio");
    for (int round = 1; round <= ROUNDS; round++) {
      double caesar = Double.NaN;
      for (Map.Entry<String, Run> run : runs.entrySet()) {
        Shell.Ran ran = shell.matchline("", run.getValue().arguments());
        double rate = ran.cyclesASecond();
        if (Double.isNaN(caesar)) {
          caesar = rate;
          int rows = ran.json().path("engine").path("tcam_rows").asInt();
          double searches = peers.rtlRate(rows);
          double packets = PAPER_PACKETS / ran.seconds();
          rtl.row(round, rows, packets, searches, packets / searches);
        }
        timed
            .computeIfAbsent(run.getKey(), name -> new ArrayList<>())
            .add(new Timed(ran.seconds(), rate, rate / caesar));
      }
    }
    var table =
        new Table(
            "Engines", "engine", "seconds", "cycles a second", "of Caesar's", "bytes a packet");
    timed.forEach(
        (name, rounds) ->
            table.row(
                name,
                Table.median(rounds.stream().mapToDouble(Timed::seconds)),
                Table.median(rounds.stream().mapToDouble(Timed::cyclesASecond)),
                Table.median(rounds.stream().mapToDouble(Timed::ofCaesar)),
                bytesAPacket(runs.get(name))));
  }

  /** The engines that test a filter for each length do far more for a packet on a whole table. */
  void printAllLengths() {
    String routes = peers.wholeTable().orElse(null);
    if (routes == null) {
      System.out.println("\nThe part lengths is left out, for want of the real table.");
      return;
    }
    var table = new Table("All lengths", "engine", "packets", "seconds", "cycles a second");
    for (Map.Entry<String, Long> engine : ALL_LENGTHS) {
      Shell.Ran ran =
          shell.matchline("", Run.of(engine.getKey(), engine.getValue()).with(routes).arguments());
      table.row(engine.getKey(), (double) engine.getValue(), ran.seconds(), ran.cyclesASecond());
    }
  }

  private Map<String, Run> runs() {
    var runs = new LinkedHashMap<String, Run>();
    runs.put("caesar", Run.of("caesar", PAPER_PACKETS));
    // One for each 10,000 packets, at a packet in each cycle of 250 MHz.
    runs.put("caesar with updates", runs.get("caesar").with("workload.updates.rate=25000/s"));
    runs.put("tcam", Run.of("tcam", PAPER_PACKETS));
    for (String engine :
        List.of("buffalo", "hash-table", "edge-bloom", "prefix-bloom", "route-cache")) {
      runs.put(engine, Run.of(engine, OTHER_PACKETS));
    }
    runs.replaceAll((name, run) -> run.with(peers.table()));
    return runs;
  }

  /** Counts what a run allocates once uniform traffic has met every destination. */
  private static double bytesAPacket(Run run) {
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    long[] packets = new long[2];
    run.with(
            "workload.traffic={pattern: uniform, flow_length: 1, packets: "
                + 3 * WARM_PACKETS / 2
                + "}")
        .inProcess(
            done -> {
              int phase = done < WARM_PACKETS ? 0 : 1;
              bytes[phase] = thread.getCurrentThreadAllocatedBytes();
              packets[phase] = done;
            });
    return (double) (bytes[1] - bytes[0]) / (double) (packets[1] - packets[0]);
  }
}
