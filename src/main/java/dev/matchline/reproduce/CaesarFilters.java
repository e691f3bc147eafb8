package dev.matchline.reproduce;

import static java.util.Objects.requireNonNull;

import dev.matchline.engine.caesar.CaesarReport;
import dev.matchline.experiment.Experiment;
import dev.matchline.experiment.RunResult;
import dev.matchline.report.Chart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Caesar's Table 3 and Figures 7 and 8: what n_max does to matches, memory and energy. */
final class CaesarFilters {
  private static final int WIDTH = 144;
  private static final int ADDRESSES = Routes.CAESAR_2008_ADDRESSES;
  private static final String ONE_ARRAY = "engine.tcam.subarray_rows=0";
  private static final String OWN_SUPPLY = "supply=per-model";

  /** A row of Table 3, for 2008. */
  private record Row(int capacity, int hashes, double multiMatchPercent, double megabytes) {}

  private static final Row CHOSEN = new Row(4, 24, 0.033, 0.85);
  private static final List<Row> TABLE_3 =
      List.of(
          new Row(2, 49, 0, 1.46),
          new Row(3, 33, 0.0002, 1.05),
          CHOSEN,
          new Row(5, 19, 1.84, 0.73),
          new Row(6, 16, 14.69, 0.66));

  /** An IP router's TCAM, and how much more energy Figure 8 gives Caesar. */
  private record Router(String family, int width, double caesarsExcess) {}

  private static final List<Router> FIGURE_8 =
      List.of(
          new Router("IPv4", 36, 0.01),
          new Router("IPv6", 144, -0.67),
          new Router("IPv4", 32, 0.01),
          new Router("IPv6", 128, -0.67));

  private CaesarFilters() {}

  static List<Finding> study(Lab lab) {
    Routes routes = Routes.flat(lab);
    Map<Row, RunResult> runs =
        lab.run(
            TABLE_3,
            row ->
                Experiment.parse(
                    "{engine: {type: caesar}, workload: {traffic: {pattern: sequential}}}",
                    routes.override(),
                    ONE_ARRAY,
                    OWN_SUPPLY,
                    "engine.filter_capacity=" + row.capacity(),
                    "workload.traffic.packets=" + lab.scaled(ADDRESSES)));
    RunResult chosen = requireNonNull(runs.get(CHOSEN));
    String data = routes.describe(chosen);
    return List.of(
        table3(data, runs).noting(chosen.notes()), figure7(data, runs), figure8(lab, data, chosen));
  }

  private static Finding table3(String data, Map<Row, RunResult> runs) {
    var rates = new Curves();
    var sizes = new ArrayList<Claim>();
    runs.forEach(
        (row, run) -> {
          var report = (CaesarReport) run.engine();
          double addresses = (double) run.routes().installed();
          double trials = Math.min(addresses, (double) run.packets().offered());
          double share = row.multiMatchPercent() / 100;
          Stated rate =
              share * ADDRESSES < 1 ? Stated.rareIn(share, ADDRESSES) : Stated.roughly(share);
          String name = "n_max " + row.capacity() + ", k " + row.hashes();
          rates.add(
              "w = 144",
              row.capacity(),
              Claim.percent(
                      name + ": multi-match", rate, Measured.rate(report.multiMatchRate(), trials))
                  .byFormula(report.multiMatchBound()));
          sizes.add(
              Claim.number(
                      name + ": TCAM bytes an address",
                      Stated.closely(row.megabytes() * (1 << 20) / ADDRESSES),
                      Measured.ratio((double) run.memory().tcamBits() / 8, addresses))
                  .byFormula(WIDTH / 8.0 / row.capacity()));
        });
    return Finding.of(
        "Table 3: multi-matches and memory",
        data
            + " Addresses are looked up in turn, with the mended hash hierarchy; the paper's"
            + " column for 2008 weighs them by a private trace. The formulas take every filter as"
            + " full.",
        rates.stated(sizes.toArray(Claim[]::new)),
        rates.plotRates("Multi-match rate", "n_max"));
  }

  private static Finding figure7(String data, Map<Row, RunResult> runs) {
    var curves = new Curves();
    runs.forEach(
        (row, run) ->
            curves.add(
                "w = 144",
                row.capacity(),
                Claim.percent(
                    "n_max " + row.capacity() + ": utilisation",
                    row.capacity() > CHOSEN.capacity() ? Stated.atMost(0.75) : Stated.NOTHING,
                    Measured.exactly(((CaesarReport) run.engine()).utilization()))));
    return Finding.of(
        "Figure 7: filter utilisation",
        data + " The paper finds that it falls below 75% once n_max is above 4.",
        curves.stated(),
        curves.plot("Utilisation", Chart.Axis.linear("n_max"), Chart.Axis.linear("share in use")));
  }

  private static Finding figure8(Lab lab, String data, RunResult caesar) {
    // A search costs the same whatever the rows hold, so the routers need only be as large.
    Map<Router, RunResult> routers =
        lab.run(
            FIGURE_8,
            router ->
                Experiment.parse(
                    "{engine: {type: tcam}, workload: {routes: {synthetic: 1}}}",
                    ONE_ARRAY,
                    OWN_SUPPLY,
                    "workload.traffic.packets=100",
                    "engine.entry_width=" + router.width(),
                    "engine.tcam.rows=" + caesar.routes().installed()));
    double caesarNj = Blocks.dynamicNjPerPacket(caesar, "tcam");
    var names = new ArrayList<>(List.of("Caesar"));
    var energies = new ArrayList<>(List.of(caesarNj));
    var claims = new ArrayList<Claim>();
    routers.forEach(
        (router, run) -> {
          double routerNj = Blocks.dynamicNjPerPacket(run, "entries");
          String name = router.family() + " in " + router.width() + " bits";
          names.add(name);
          energies.add(routerNj);
          double digits = (double) caesar.routes().installed() * router.width();
          claims.add(
              Claim.percent(
                      "energy beyond " + name,
                      Stated.toFivePoints(router.caesarsExcess()),
                      Measured.ratio(caesarNj - routerNj, routerNj))
                  .byFormula((double) caesar.memory().tcamBits() / digits - 1));
        });
    return Finding.of(
        "Figure 8: search energy",
        data
            + " The dynamic energy of one undivided TCAM at 65 nm, for n_max 4, against a router"
            + " with a row for each route. The paper does not say how wide those rows are. The"
            + " formula counts digits.",
        claims,
        new Chart.Bars(
            "Energy of a search", "nJ", names, List.of(new Chart.Stack("TCAM", energies))));
  }
}
