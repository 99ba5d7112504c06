package org.hubcover.instances.hierarchical.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.GivenNetwork;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.NodeLists;
import org.hubcover.instances.internal.create.PlainHubs;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.SiteFlags;
import org.hubcover.instances.internal.create.Siting;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.spi.Parameter;

/** The settings of the hierarchical paper's experiments, which take all their data from a file. */
public final class HierarchicalGenerator implements ModelGenerator {
  private static final Parameter HUBS =
      Parameter.of("hubs", "P", "the central ones included; the default is 5");
  private static final Parameter CENTRAL_HUBS =
      Parameter.of("centralHubs", "P", "the default is 2");
  private static final Parameter ALPHA =
      Parameter.of("alpha", "A", "sets each of the next two that is not given");
  private static final Parameter ALPHA_HUB =
      Parameter.of("alphaHub", "A", "the cost factor from hub to central hub; the default is 0.9");
  private static final Parameter ALPHA_CENTRAL =
      Parameter.of("alphaCentral", "A", "the cost factor between central hubs; the default is 0.8");
  private static final Parameter TIME_ALPHA_HUB =
      Parameter.of("timeAlphaHub", "A", "the same on time; the default is --alpha-hub");
  private static final Parameter TIME_ALPHA_CENTRAL =
      Parameter.of("timeAlphaCentral", "A", "the same on time; the default is --alpha-central");
  private static final Parameter TIME_BOUND =
      Parameter.of("timeBound", "T", "the longest time that a path may take; the default is none");

  private static final Parameter CENTRAL_CANDIDATES =
      Parameter.of(
          "centralCandidates", "NAMES|top:N", "only these may be central hubs; the default is all");
  private static final Parameter HUB_CAPACITY =
      Parameter.of("hubCapacity", "VALUES", "of a hub, or random; the default is none");
  private static final Parameter CENTRAL_CAPACITY =
      Parameter.of("centralCapacity", "VALUES", "of a central hub, or random; the default is none");

  @Override
  public String model() {
    return HierarchicalInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return SiteFlags.after(
        List.of(
            HUBS,
            CENTRAL_HUBS,
            ALPHA,
            ALPHA_HUB,
            ALPHA_CENTRAL,
            TIME_ALPHA_HUB,
            TIME_ALPHA_CENTRAL,
            TIME_BOUND,
            DataFlags.TIME,
            CENTRAL_CANDIDATES,
            HUB_CAPACITY,
            CENTRAL_CAPACITY));
  }

  @Override
  public Instance generate(Recipe recipe) {
    Matrix flow = recipe.onlyFlow(recipe::gravityFlow);
    Siting siting = Siting.read(recipe, flow, marked(recipe, SiteFlags.HUB_CANDIDATES));
    return generate(recipe.with(siting), flow, siting.rules()).withSiteRules(siting.rules());
  }

  private static Instance generate(Recipe recipe, Matrix flow, SiteRules rules) {
    GivenNetwork network = recipe.network();
    Optional<List<String>> hubNames = rules.hubCandidates();
    Optional<List<String>> marked = marked(recipe, CENTRAL_CANDIDATES);
    Optional<List<String>> centralNames =
        recipe
            .given()
            .text(CENTRAL_CANDIDATES)
            .map(text -> new NodeLists(recipe, flow).read(CENTRAL_CANDIDATES, text))
            .or(() -> marked);
    List<Integer> mayBeHub = indices(network, hubNames);
    List<Integer> mayBeCentral =
        indices(network, centralNames).stream().filter(mayBeHub::contains).toList();
    if (mayBeCentral.isEmpty()) {
      throw new InputException(
          "No node is both a hub candidate and a central candidate. A central hub is a hub, so list it in both.");
    }
    PlainHubs plain = new PlainHubs(recipe, network.distance(), rules);
    int hubs =
        recipe.hubs(
            HUBS,
            Math.max(
                plain.countNear(5),
                recipe.given().count(CENTRAL_HUBS, InputLimits.MAX_NODES).orElse(1)));
    int centralHubs = recipe.hubs(CENTRAL_HUBS, Math.min(Math.min(2, hubs), mayBeCentral.size()));
    double alphaHub = recipe.factor(ALPHA_HUB, recipe.given().number(ALPHA).orElse(0.9));
    double alphaCentral = recipe.factor(ALPHA_CENTRAL, recipe.given().number(ALPHA).orElse(0.8));

    List<Integer> centrals =
        Witness.spread(network.distance(), List.of(), mayBeCentral, centralHubs);
    List<Integer> open = Witness.spread(network.distance(), centrals, mayBeHub, hubs);
    if (plain.areBinding() || hubs > mayBeHub.size()) {
      plain.needAmong(mayBeCentral, centralHubs);
      open = plain.choose(hubs, hubs);
      List<Integer> eligible = open.stream().filter(mayBeCentral::contains).toList();
      centrals =
          Witness.spread(
              network.distance(), List.of(), eligible.isEmpty() ? open : eligible, centralHubs);
    }
    Witness witness = plain.witness(open);
    Vector hubLoad = witness.load(node -> Sums.sent(flow, node));
    Vector centralLoad = new Witness(network.distance(), centrals).load(hubLoad::get);
    return new HierarchicalInstance(
        recipe.name(),
        network.nodes(),
        network.distance(),
        network.time(),
        flow,
        hubs,
        centralHubs,
        alphaHub,
        alphaCentral,
        recipe.factor(TIME_ALPHA_HUB, alphaHub),
        recipe.factor(TIME_ALPHA_CENTRAL, alphaCentral),
        recipe.given().number(TIME_BOUND).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        hubNames,
        centralNames,
        capacity(recipe, HUB_CAPACITY, Sums.total(flow) / hubs, hubLoad),
        capacity(recipe, CENTRAL_CAPACITY, Sums.total(flow) / centralHubs, centralLoad));
  }

  private static Optional<Vector> capacity(
      Recipe recipe, Parameter flag, double share, Vector needed) {
    return recipe.optional(
        flag,
        false,
        () ->
            recipe.atLeast(
                flag.field(),
                recipe.drawAround(flag.field(), share, new Distribution.Uniform(1.2, 1.8)),
                needed));
  }

  /** The nodes that the flag's column of yes and no marks. */
  private static Optional<List<String>> marked(Recipe recipe, Parameter flag) {
    List<String> names = recipe.network().names();
    Optional<List<String>> marked =
        recipe
            .nodeTable()
            .flatMap(
                table ->
                    table
                        .marked(flag.field())
                        .or(() -> table.marked(flag.field().replaceFirst("s$", ""))));
    if (marked.isPresent() && recipe.given().has(flag)) {
      recipe.notes().add(flag + " replaces the node table's column.");
    }
    return marked.map(all -> all.stream().filter(names::contains).toList());
  }

  private static List<Integer> indices(GivenNetwork network, Optional<List<String>> chosen) {
    List<String> names = network.names();
    return chosen.orElse(names).stream().map(names::indexOf).toList();
  }
}
