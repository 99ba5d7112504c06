package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.hubcover.engine.Question;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.models.Usage;

/** The data that every page has: the question, the nodes, and the designs with their networks. */
final class PageData {
  private static final int FORMAT = 1;

  private final Question question;
  private final Optional<? extends Problem<?>> problem;
  private final Optional<Outlines> background;

  /** Designs share many of their networks, so each is written once and named by its index. */
  private final Map<Network, Integer> networks = new LinkedHashMap<>();

  PageData(
      Question question, Optional<? extends Problem<?>> problem, Optional<Outlines> background) {
    this.question = question;
    this.problem = problem;
    this.background = background;
  }

  JsonObject design(DesignView view) {
    ResultRow<?> row = view.row();
    List<Integer> layers = new ArrayList<>();
    for (Network network : view.networks()) {
      layers.add(networks.computeIfAbsent(network, fresh -> networks.size()));
    }
    return new JsonObject()
        .put("first", row.first())
        .put("second", row.second())
        .put("proven", row.proven())
        .put("layers", layers)
        .put("usage", view.usage().stream().map(PageData::usage).toList())
        .put(
            "details",
            Detail.of(row.description()).stream()
                .map(detail -> List.of(detail.group(), detail.name(), detail.value()))
                .toList());
  }

  /** Returns the page's common fields. Call it after the last {@link #design}. */
  JsonObject page(String kind, Optional<String> solver) {
    JsonObject page =
        new JsonObject()
            .put("format", FORMAT)
            .put("kind", kind)
            .put("instance", question.instance())
            .put("model", question.model())
            .put("solver", solver.orElse(""))
            .put("first", objective(question.first()))
            .put("second", objective(question.second()))
            .put("hasSecond", question.hasSecond())
            .put("limit", question.limit().orElse(Double.NaN))
            .put("networks", networks.keySet().stream().map(PageData::network).toList());
    problem.ifPresent(
        known -> {
          known.instance().ifPresent(instance -> page.put("map", map(instance)));
          known.coverableFlow().ifPresent(whole -> page.put("whole", whole));
          page.put("multiple", known.hasMultipleAllocation());
        });
    return page;
  }

  private static Map<String, Object> objective(Objective objective) {
    return new JsonObject()
        .put("name", objective.name())
        .put("maximised", objective.maximised())
        .fields();
  }

  private Map<String, Object> map(Instance instance) {
    Atlas atlas = Atlas.of(instance);
    JsonObject map = new JsonObject().put("sites", new SiteMarks(instance, question).describe());
    background.ifPresent(
        outlines -> map.put("background", new Backdrop(outlines, instance, atlas).describe()));
    return map.put("names", instance.nodes().stream().map(Node::name).toList())
        .put("spots", atlas.spots().stream().map(spot -> List.of(spot.x(), spot.y())).toList())
        .put("ground", Words.spelling(atlas.ground()))
        .put("squeeze", atlas.squeeze())
        .put("estimated", atlas.estimated())
        .fields();
  }

  /** Loads that no capacity limits are left to the workbook. */
  private static JsonObject usage(Usage usage) {
    JsonObject fields = new JsonObject();
    usage
        .spending()
        .ifPresent(
            spent ->
                fields.put(
                    "spending",
                    against(spent.total(), spent.budget())
                        .put("opening", spent.opening())
                        .put("closing", spent.closing())
                        .put("operating", spent.operating())));
    return fields.put(
        "loads",
        usage.loads().stream()
            .filter(load -> load.capacity().isPresent())
            .map(
                load ->
                    against(load.flow(), load.capacity())
                        .put("hub", load.hub())
                        .put("label", load.label()))
            .toList());
  }

  private static JsonObject against(double amount, OptionalDouble limit) {
    return new JsonObject()
        .put("amount", amount)
        .put("limit", limit.orElse(Double.NaN))
        .put("over", DesignView.exceeds(amount, limit));
  }

  private static Map<String, Object> network(Network network) {
    return new JsonObject()
        .put("label", network.label())
        .put("hubOf", Arrays.stream(network.allocation().toArray()).boxed().toList())
        .put(
            "links",
            network.links().stream().map(to -> List.of(to.from(), to.to(), to.label())).toList())
        .put("notes", new TreeMap<>(network.notes()))
        .put("closed", network.closed())
        .put(
            "uncovered",
            network.uncovered().stream().map(to -> List.of(to.from(), to.to(), to.flow())).toList())
        .fields();
  }
}
