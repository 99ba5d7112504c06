package org.hubcover.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.internal.Words;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;

/** The data that every page has: the question, the nodes, and the designs with their networks. */
final class PageData {
  private static final int FORMAT = 1;

  private final Heading heading;
  private final Problem<?> problem;

  /** Designs share many of their networks, so each is written once and named by its index. */
  private final Map<Network, Integer> networks = new LinkedHashMap<>();

  PageData(Heading heading, Problem<?> problem) {
    this.heading = heading;
    this.problem = problem;
  }

  Fields design(Point<Map<String, Object>> point) {
    List<Integer> layers = new ArrayList<>();
    for (Network network : networks(problem, point.design())) {
      layers.add(networks.computeIfAbsent(network, fresh -> networks.size()));
    }
    return new Fields()
        .put("first", heading.first().signed(point.first()))
        .put("second", Notes.second(heading, point))
        .put("proven", point.proven())
        .put("layers", layers)
        .put(
            "details",
            Detail.of(point.design()).stream()
                .map(detail -> List.of(detail.group(), detail.name(), detail.value()))
                .toList());
  }

  /** Returns the page's common fields. Call it after the last {@link #design}. */
  Fields page(String kind, Optional<String> solver) {
    Fields page =
        new Fields()
            .put("format", FORMAT)
            .put("kind", kind)
            .put("instance", heading.instance())
            .put("model", heading.model())
            .put("solver", solver.orElse(""))
            .put("first", objective(heading.first()))
            .put("second", objective(heading.second()))
            .put("hasSecond", heading.hasSecond())
            .put("limit", heading.limit().orElse(Double.NaN))
            .put("networks", networks.keySet().stream().map(PageData::network).toList());
    problem.instance().ifPresent(known -> page.put("map", map(known)));
    if (problem.instance().orElse(null) instanceof MultiPeriodInstance covering) {
      page.put("whole", whole(covering))
          .put("multiple", covering.allocation() == Allocation.MULTIPLE);
    }
    return page;
  }

  private static <D> List<Network> networks(Problem<D> problem, Map<String, Object> design) {
    return problem.networks(problem.restore(design));
  }

  private static Map<String, Object> objective(Objective objective) {
    return new Fields().put("name", objective.name()).put("maximised", objective.maximised()).map();
  }

  private static Map<String, Object> map(Instance instance) {
    Atlas atlas = Atlas.of(instance);
    return new Fields()
        .put("names", instance.nodes().stream().map(Node::name).toList())
        .put("spots", atlas.spots().stream().map(spot -> List.of(spot.x(), spot.y())).toList())
        .put("ground", Words.spelling(atlas.ground()))
        .put("squeeze", atlas.squeeze())
        .put("estimated", atlas.estimated())
        .map();
  }

  private static Map<String, Object> network(Network network) {
    return new Fields()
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
        .map();
  }

  /** Returns all the flow that could be covered. */
  private static double whole(MultiPeriodInstance instance) {
    double whole = 0;
    for (Period period : instance.periods()) {
      for (int from = 0; from < instance.size(); from++) {
        for (int to = 0; to < instance.size(); to++) {
          whole += from == to ? 0 : period.flow().get(from, to);
        }
      }
    }
    return whole;
  }
}
