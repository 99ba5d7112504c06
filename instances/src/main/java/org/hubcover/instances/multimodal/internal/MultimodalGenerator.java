package org.hubcover.instances.multimodal.internal;

import java.util.Arrays;
import java.util.List;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.GivenNetwork;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.PlainHubs;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.SiteFlags;
import org.hubcover.instances.internal.create.Siting;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.spi.Parameter;

/**
 * The modes of Table 1 of the multimodal paper. It takes fixed costs and capacities from the AP
 * data, so here they are drawn in proportion to the network.
 */
public final class MultimodalGenerator implements ModelGenerator {
  private static final Parameter HUBS = Parameter.of("hubs", "P", "the default is 3");
  private static final Parameter ALPHA =
      Parameter.of("alpha", "A", "the factor between hubs; the default is 0.75");
  private static final Parameter TIME_BOUND =
      Parameter.of("timeBound", "T", "the longest time that a path may take");
  private static final Parameter FIXED_COST = Parameter.of("fixedCost", "VALUES", "of a hub");
  private static final Parameter CAPACITY = Parameter.of("capacity", "VALUES", "of a hub");
  private static final Parameter MODES =
      Parameter.of(
          "modes",
          "NAME:T/T/T:C/C/C,...",
          "time and cost factors of the three legs; the default is the paper's four");

  private static final List<Mode> PAPER_MODES =
      List.of(
          new Mode("road", Vector.of(1, 1, 1), Vector.of(1, 1, 1)),
          new Mode("air-road-road", Vector.of(0.3, 1, 1), Vector.of(1.7, 1, 1)),
          new Mode("air-air-road", Vector.of(0.3, 0.3, 1), Vector.of(1.7, 1.7, 1)),
          new Mode("air", Vector.of(0.3, 0.3, 0.3), Vector.of(1.7, 1.7, 1.7)));

  @Override
  public String model() {
    return MultimodalInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return SiteFlags.after(
        List.of(HUBS, ALPHA, TIME_BOUND, DataFlags.TIME, FIXED_COST, CAPACITY, MODES));
  }

  @Override
  public Instance generate(Recipe recipe) {
    Matrix flow = recipe.onlyFlow(recipe::gravityFlow);
    Siting siting = Siting.read(recipe, flow);
    return generate(recipe.with(siting), flow, siting.rules()).withSiteRules(siting.rules());
  }

  private static Instance generate(Recipe recipe, Matrix flow, SiteRules rules) {
    GivenNetwork network = recipe.network();
    PlainHubs plain = new PlainHubs(recipe, network.time().orElse(network.distance()), rules);
    int hubs = recipe.hubs(HUBS, plain.countNear(3));
    double alpha = recipe.factor(ALPHA, 0.75);
    List<Mode> modes = modes(recipe);
    Witness witness = plain.witness(hubs, hubs);
    double timeBound =
        recipe
            .given()
            .number(TIME_BOUND)
            .orElseGet(() -> recipe.assume(TIME_BOUND, usualBound(witness, modes, alpha)));
    Vector fixedCost =
        recipe
            .perNode(FIXED_COST)
            .orElseGet(
                () ->
                    recipe.drawAround(
                        "fixedCost",
                        Sums.directCost(flow, network.distance()) / 10,
                        new Distribution.Uniform(0.7, 1.3)));
    Vector capacity =
        recipe
            .perNode(CAPACITY)
            .orElseGet(
                () ->
                    recipe.atLeast(
                        "capacity",
                        recipe.drawAround(
                            "capacity",
                            Sums.total(flow) / hubs,
                            new Distribution.Uniform(1.2, 1.8)),
                        witness.load(node -> Sums.sent(flow, node))));
    return new MultimodalInstance(
        recipe.name(),
        network.nodes(),
        network.distance(),
        network.time(),
        flow,
        alpha,
        timeBound,
        hubs,
        fixedCost,
        capacity,
        modes);
  }

  /** As in the paper, half of what the slowest mode needs; but no less than the fastest needs. */
  private static double usualBound(Witness witness, List<Mode> modes, double alpha) {
    var longest =
        modes.stream()
            .map(Mode::time)
            .mapToDouble(
                factors ->
                    Arrays.stream(
                            witness.paths(factors.get(0), factors.get(1) * alpha, factors.get(2)))
                        .max()
                        .orElse(0))
            .summaryStatistics();
    return Recipe.roundUp(Math.max(longest.getMin(), longest.getMax() / 2));
  }

  private static List<Mode> modes(Recipe recipe) {
    if (!recipe.given().has(MODES)) {
      recipe.notes().add("Assumed the paper's four modes of road and air (--modes).");
      return PAPER_MODES;
    }
    return recipe.given().items(MODES).stream().map(MultimodalGenerator::mode).toList();
  }

  private static Mode mode(String text) {
    if (!text.matches("[^:]+(:[^:/]+/[^:/]+/[^:/]+){2}")) {
      throw Given.refusal(
          MODES,
          text,
          "a name, three time factors and three cost factors, as in air:0.3/0.3/1:1.7/1.7/1");
    }
    String[] parts = text.split(":", -1);
    return new Mode(parts[0].strip(), factors(parts[1]), factors(parts[2]));
  }

  private static Vector factors(String text) {
    return Vector.of(
        Arrays.stream(text.split("/", -1))
            .mapToDouble(factor -> Given.number(MODES, factor))
            .toArray());
  }
}
