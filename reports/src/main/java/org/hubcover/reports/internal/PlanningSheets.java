package org.hubcover.reports.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.dhatim.fastexcel.Workbook;
import org.hubcover.engine.Baseline;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.Node;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Network;

/** The sheets that answer a planner's questions: the baseline, plans, budgets, loads and sites. */
final class PlanningSheets {
  private final Workbook book;
  private final Result<?> result;
  private final List<Node> nodes;
  private final Map<Object, DesignView> baseline;
  private final Map<Object, DesignView> all;
  private final Optional<SiteTally> tally;

  /** Both maps hold designs by what the first column of a sheet calls them. */
  PlanningSheets(
      Workbook book,
      Result<?> result,
      List<Node> nodes,
      Map<Object, DesignView> designs,
      Map<Object, DesignView> baseline) {
    this.book = book;
    this.result = result;
    this.nodes = nodes;
    this.baseline = baseline;
    all = new LinkedHashMap<>(designs);
    all.putAll(baseline);
    tally = SiteTally.of(result, List.copyOf(designs.values()));
  }

  void fill() throws IOException {
    byLayer("Plan", List.of("hub", "action"), this::plan);
    byLayer(
        "Spending",
        List.of("opening", "closing", "operating", "total", "budget", "share of budget", "over"),
        PlanningSheets::spending);
    byLayer(
        "Loads",
        List.of("hub", "kind", "load", "capacity", "share of capacity", "over"),
        this::loads);
    if (tally.isPresent()) {
      sites(tally.get());
    }
    notes();
    if (result.baseline().isPresent()) {
      baseline(result.baseline().get());
    }
  }

  private void byLayer(
      String name, List<String> columns, BiFunction<DesignView, Integer, List<List<?>>> rowsOf)
      throws IOException {
    LayerSheet.write(book, name, columns, all, rowsOf);
  }

  /** Only a model with periods spends in each. */
  private List<List<?>> plan(DesignView design, int layer) {
    List<List<?>> rows = new ArrayList<>();
    if (design.spending(layer).isPresent()) {
      Network network = design.networks().get(layer);
      for (int hub : network.allocation().hubs()) {
        boolean opened = Network.OPENED.equals(network.notes().get(hub));
        rows.add(List.of(nodes.get(hub).name(), opened ? "open" : "keep"));
      }
      network.closed().forEach(hub -> rows.add(List.of(nodes.get(hub).name(), "close")));
    }
    return rows;
  }

  private static List<List<?>> spending(DesignView design, int layer) {
    return design.spending(layer).stream()
        .<List<?>>map(
            spent ->
                against(
                    List.of(spent.opening(), spent.closing(), spent.operating()),
                    spent.total(),
                    spent.budget()))
        .toList();
  }

  private List<List<?>> loads(DesignView design, int layer) {
    return design.loads(layer).stream()
        .<List<?>>map(
            load ->
                against(
                    List.of(nodes.get(load.hub()).name(), load.label()),
                    load.flow(),
                    load.capacity()))
        .toList();
  }

  private static List<Object> against(List<?> start, double amount, OptionalDouble limit) {
    double most = limit.orElse(Double.NaN);
    List<Object> cells = new ArrayList<>(start);
    cells.addAll(List.of(amount, most, amount / most, DesignView.exceeds(amount, limit)));
    return cells;
  }

  private void sites(SiteTally counts) throws IOException {
    List<String> header =
        new ArrayList<>(List.of("site", "status", "in the designs listed", "designs"));
    header.addAll(counts.periods());
    try (Sheet sheet = new Sheet(book, "Sites", header)) {
      for (SiteTally.Tallied site : counts.sites()) {
        List<Object> row =
            new ArrayList<>(
                List.of(site.name(), site.status(), Words.spelling(site.reach()), site.designs()));
        row.addAll(site.byPeriod());
        sheet.add(row);
      }
    }
  }

  private void notes() throws IOException {
    Map<String, List<String>> notes = new LinkedHashMap<>();
    notes.put("broken rule", result.question().brokenRules());
    notes.put("baseline", result.baseline().map(Baseline::sentences).orElse(List.of()));
    notes.put(
        "baseline's broken rule", result.baseline().map(Baseline::warnings).orElse(List.of()));
    notes.put("sites", tally.map(SiteTally::caveats).orElse(List.of()));
    try (Sheet sheet = new Sheet(book, "Notes", List.of("topic", "note"))) {
      for (Map.Entry<String, List<String>> topic : notes.entrySet()) {
        for (String note : topic.getValue()) {
          sheet.add(List.of(topic.getKey(), note));
        }
      }
    }
  }

  private void baseline(Baseline<?> compared) throws IOException {
    Question question = result.question();
    String first = question.first().name();
    String second = question.second().name();
    List<String> header =
        List.of(
            first,
            second,
            "proven",
            "design",
            "design for the same " + first,
            "design for the same " + second,
            "hubs");
    // The engine matches designs to the first row only.
    List<Object> matches =
        question.hasSecond()
            ? List.of(number(compared.cheapestAsGood()), number(compared.bestWithin()))
            : List.of("", "");
    try (Sheet sheet = new Sheet(book, "Baseline", header)) {
      for (Map.Entry<Object, DesignView> design : baseline.entrySet()) {
        ResultRow<?> row = design.getValue().row();
        List<Object> cells =
            new ArrayList<>(List.of(row.first(), row.second(), row.proven(), design.getKey()));
        cells.addAll(matches);
        cells.add(row.summary());
        sheet.add(cells);
        matches = List.of("", "");
      }
    }
  }

  private Object number(Optional<? extends ResultRow<?>> row) {
    return row.isPresent() ? Captions.indexOf(result, row.get()) + 1 : "";
  }
}
