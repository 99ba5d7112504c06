package org.hubcover.cli.internal.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.cli.internal.results.Result;
import org.hubcover.cli.internal.results.ResultTable;
import org.hubcover.cli.internal.results.Solved;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.models.Network;

/**
 * A result as a workbook: the front, then its designs as long tables that filter and pivot well.
 */
public final class ResultWorkbook {
  private static final int FORMAT = 1;

  private final Workbook book;
  private final Result result;
  private final Heading heading;
  private final List<Point<Map<String, Object>>> points;
  private final List<List<Network>> designs;
  private final List<Node> nodes;

  private ResultWorkbook(Workbook book, Solved solved) {
    this.book = book;
    result = solved.result();
    heading = result.heading();
    points = result.front().points();
    designs = points.stream().map(solved::networks).toList();
    nodes = solved.instance().map(Instance::nodes).orElse(List.of());
  }

  public static byte[] render(Solved solved) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "hubcover", null)) {
      new ResultWorkbook(book, solved).fill();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void fill() throws IOException {
    front();
    byLayer("Allocations", List.of("node", "hub", "is hub", "note"), this::allocations);
    byLayer("Links", List.of("from", "to", "mode"), this::links);
    byLayer("Uncovered", List.of("from", "to", "flow"), this::uncovered);
    details();
    bounds();
    about();
  }

  private void front() throws IOException {
    TradeOff tradeOff = new TradeOff(heading, points);
    OptionalInt knee = tradeOff.knee();
    String price = tradeOff.price().name();
    String paid = (tradeOff.price().maximised() ? "lost " : "extra ") + price;
    String gained =
        tradeOff.benefit().name() + (tradeOff.benefit().maximised() ? " gained" : " saved");
    List<String> header =
        List.of(
            heading.first().name(),
            heading.second().name(),
            "proven",
            "design",
            "knee",
            paid,
            gained,
            gained + " per unit of " + price,
            "hubs");
    try (Sheet sheet = new Sheet(book, "Front", header)) {
      sheet.open();
      for (int index = 0; index < points.size(); index++) {
        Point<Map<String, Object>> point = points.get(index);
        Optional<TradeOff.Upgrade> upgrade = tradeOff.upgradeTo(index);
        sheet.add(
            List.of(
                heading.first().signed(point.first()),
                Notes.second(heading, point),
                point.proven(),
                index + 1,
                knee.orElse(-1) == index,
                upgrade.map(TradeOff.Upgrade::extra).orElse(Double.NaN),
                upgrade.map(TradeOff.Upgrade::gain).orElse(Double.NaN),
                upgrade.map(TradeOff.Upgrade::rate).orElse(Double.NaN),
                ResultTable.hubs(point.design())));
      }
    }
  }

  private void byLayer(String name, List<String> columns, Function<Network, List<List<?>>> rows)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("design", "layer"));
    header.addAll(columns);
    try (Sheet sheet = new Sheet(book, name, header)) {
      for (int index = 0; index < designs.size(); index++) {
        for (Network network : designs.get(index)) {
          for (List<?> cells : rows.apply(network)) {
            List<Object> row = new ArrayList<>(List.of(index + 1, network.label()));
            row.addAll(cells);
            sheet.add(row);
          }
        }
      }
    }
  }

  private List<List<?>> allocations(Network network) {
    List<List<?>> rows = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      int hub = network.allocation().hubOf(node);
      rows.add(List.of(name(node), name(hub), hub == node, Notes.on(network, node)));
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
      for (int index = 0; index < points.size(); index++) {
        for (Detail detail : Detail.of(points.get(index).design())) {
          sheet.add(List.of(index + 1, detail.group(), detail.name(), detail.value()));
        }
      }
    }
  }

  private void bounds() throws IOException {
    List<String> header =
        List.of(
            "within " + heading.second().name(), "no better " + heading.first().name() + " than");
    try (Sheet sheet = new Sheet(book, "Bounds", header)) {
      for (Bound bound : result.front().bounds()) {
        sheet.add(
            List.of(heading.second().signed(bound.limit()), heading.first().signed(bound.first())));
      }
    }
  }

  private void about() throws IOException {
    try (Sheet sheet = new Sheet(book, "About", List.of("field", "value"))) {
      sheet.add(List.of("format", FORMAT));
      for (Map.Entry<String, Object> field : Notes.about(result).map().entrySet()) {
        sheet.add(List.of(field.getKey(), field.getValue()));
      }
    }
  }

  private String name(int node) {
    return nodes.get(node).name();
  }
}
