package org.hubcover.reports.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.hubcover.engine.FrontBound;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.models.Network;
import org.hubcover.models.Problem;

/**
 * A result as a workbook: the front, then its designs as long tables that filter and pivot well.
 */
public final class ResultWorkbook {
  private static final int FORMAT = 1;
  private static final int FORMAT_WITH_SEGMENTS = 2;

  private final Workbook book;
  private final Result<?> result;
  private final Question question;
  private final List<? extends ResultRow<?>> rows;
  private final Map<Object, DesignView> designs = new LinkedHashMap<>();
  private final Map<Object, DesignView> baseline = new LinkedHashMap<>();
  private final List<Node> nodes;
  private final boolean segments;

  private ResultWorkbook(Workbook book, Result<?> result) {
    this.book = book;
    this.result = result;
    question = result.question();
    rows = result.rows();
    segments = result.segments() > 0;
    for (DesignView design : DesignView.all(rows, result.problem())) {
      designs.put(designs.size() + 1, design);
    }
    List<DesignView> own = DesignView.ofBaseline(result);
    for (DesignView design : own) {
      baseline.put(own.size() == 1 ? "baseline" : "baseline " + (baseline.size() + 1), design);
    }
    nodes = result.problem().flatMap(Problem::instance).map(Instance::nodes).orElse(List.of());
  }

  public static byte[] render(Result<?> result) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "hubcover", null)) {
      new ResultWorkbook(book, result).fill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void fill() throws IOException {
    front();
    networks(designs, "Allocations", "Links", "Uncovered");
    details();
    bounds();
    about();
    // These come last, and leave the sheets above alone, for scripts that count sheets or rows.
    new PlanningSheets(book, result, nodes, designs, baseline).fill();
    networks(baseline, "Baseline allocations", "Baseline links", "Baseline uncovered");
  }

  private void front() throws IOException {
    TradeOff tradeOff = TradeOff.of(result);
    OptionalInt knee = tradeOff.knee();
    String price = tradeOff.price().name();
    String paid = (tradeOff.price().maximised() ? "lost " : "extra ") + price;
    String gained =
        tradeOff.benefit().name() + (tradeOff.benefit().maximised() ? " gained" : " saved");
    List<String> header =
        List.of(
            question.first().name(),
            question.second().name(),
            "proven",
            "design",
            "knee",
            paid,
            gained,
            gained + " per unit of " + price,
            "hubs");
    try (Sheet sheet = new Sheet(book, "Front", withMarks(header, "joined", "open"))) {
      sheet.open();
      for (int index = 0; index < rows.size(); index++) {
        ResultRow<?> row = rows.get(index);
        Optional<TradeOff.Upgrade> upgrade = tradeOff.upgradeTo(index);
        sheet.add(
            withMarks(
                List.<Object>of(
                    row.first(),
                    row.second(),
                    row.proven(),
                    index + 1,
                    knee.orElse(-1) == index,
                    upgrade.map(TradeOff.Upgrade::extra).orElse(Double.NaN),
                    upgrade.map(TradeOff.Upgrade::gain).orElse(Double.NaN),
                    upgrade.map(TradeOff.Upgrade::rate).orElse(Double.NaN),
                    row.summary()),
                row.joined(),
                row.open()));
      }
    }
  }

  /** A front with segments has two more columns, where the CSV has them. */
  private <T> List<T> withMarks(List<T> cells, T joined, T open) {
    List<T> all = new ArrayList<>(cells);
    if (segments) {
      all.addAll(3, List.of(joined, open));
    }
    return all;
  }

  private void networks(
      Map<Object, DesignView> some, String allocations, String links, String uncovered)
      throws IOException {
    byLayer(some, allocations, List.of("node", "hub", "is hub", "note"), this::allocations);
    byLayer(some, links, List.of("from", "to", "mode"), this::links);
    byLayer(some, uncovered, List.of("from", "to", "flow"), this::uncovered);
  }

  private void byLayer(
      Map<Object, DesignView> some,
      String name,
      List<String> columns,
      Function<Network, List<List<?>>> rowsOf)
      throws IOException {
    LayerSheet.write(
        book, name, columns, some, (design, layer) -> rowsOf.apply(design.networks().get(layer)));
  }

  private List<List<?>> allocations(Network network) {
    List<List<?>> rows = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      int hub = network.allocation().hubOf(node);
      rows.add(List.of(name(node), name(hub), hub == node, Captions.on(network, node)));
    }
    return rows;
  }

  private List<List<?>> links(Network network) {
    return network.links().stream()
        .<List<?>>map(link -> List.of(name(link.from()), name(link.to()), link.label()))
        .toList();
  }

  private List<List<?>> uncovered(Network network) {
    return network.uncovered().stream()
        .<List<?>>map(pair -> List.of(name(pair.from()), name(pair.to()), pair.flow()))
        .toList();
  }

  private void details() throws IOException {
    try (Sheet sheet = new Sheet(book, "Details", List.of("design", "group", "name", "value"))) {
      for (int index = 0; index < rows.size(); index++) {
        for (Detail detail : Detail.of(rows.get(index).description())) {
          sheet.add(List.of(index + 1, detail.group(), detail.name(), detail.value()));
        }
      }
    }
  }

  private void bounds() throws IOException {
    List<String> header =
        List.of(
            "within " + question.second().name(), "no better " + question.first().name() + " than");
    try (Sheet sheet = new Sheet(book, "Bounds", header)) {
      for (FrontBound bound : result.bounds()) {
        sheet.add(List.of(bound.limit(), bound.best()));
      }
    }
  }

  private void about() throws IOException {
    try (Sheet sheet = new Sheet(book, "About", List.of("field", "value"))) {
      sheet.add(List.of("format", segments ? FORMAT_WITH_SEGMENTS : FORMAT));
      for (Map.Entry<String, Object> field : Captions.about(result).fields().entrySet()) {
        sheet.add(List.of(field.getKey(), field.getValue()));
      }
    }
  }

  private String name(int node) {
    return nodes.get(node).name();
  }
}
