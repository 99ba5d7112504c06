package org.hubcover.instances.congestion.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.Draws;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.GivenNetwork;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.PlainHubs;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.SiteFlags;
import org.hubcover.instances.internal.create.Siting;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.spi.Parameter;

/** The generator of Table 2 of the congestion paper. */
public final class CongestionGenerator implements ModelGenerator {
  private static final Parameter HUBS = Parameter.of("hubs", "P", "free if not given");
  private static final Parameter COLLECTION =
      Parameter.of(
          "collection", "C", "the cost factor to a hub; the default is 0.9, or an AP file's");
  private static final Parameter TRANSFER =
      Parameter.of(
          "transfer", "C", "the cost factor between hubs; the default is 0.75, or an AP file's");
  private static final Parameter ALPHA =
      Parameter.of("alpha", "A", "the paper's name for --transfer");
  private static final Parameter DISTRIBUTION =
      Parameter.of(
          "distribution", "C", "the cost factor from a hub; the default is 0.9, or an AP file's");
  private static final Parameter FIXED_COST = Parameter.of("fixedCost", "VALUES", "of a hub");
  private static final Parameter RADIUS =
      Parameter.of("radius", "VALUES", "of a hub, or none; drawn only for a random network");
  private static final Parameter CAPACITY =
      Parameter.of("capacity", "VALUES", "of a hub, or random; the default is none");
  private static final Parameter CAPACITY_ON =
      Parameter.of("capacityOn", "origin|both", "the default is both, or origin for an AP file");
  private static final Parameter SERVICE_TIME =
      Parameter.of("serviceTime", "VALUES", "at a hub, or none for cost alone");
  private static final Parameter TIME =
      Parameter.of("time", "total|max", "over the hubs; the default is total");

  private static final Distribution ONE_TO_TEN = new Distribution.Whole(1, 10);

  @Override
  public String model() {
    return CongestionInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return SiteFlags.after(
        List.of(
            HUBS,
            COLLECTION,
            TRANSFER,
            ALPHA,
            DISTRIBUTION,
            FIXED_COST,
            RADIUS,
            CAPACITY,
            CAPACITY_ON,
            SERVICE_TIME,
            TIME));
  }

  @Override
  public GivenNetwork randomNetwork(Draws draws, Notes notes) {
    notes.add("Drew distance from " + ONE_TO_TEN + ".");
    return GivenNetwork.numbered(draws.symmetric("distance", ONE_TO_TEN));
  }

  @Override
  public Instance generate(Recipe recipe) {
    Matrix flow =
        recipe.onlyFlow(
            () -> {
              recipe.notes().add("Drew flow from " + ONE_TO_TEN + ".");
              return recipe.draws().matrix("flow", ONE_TO_TEN);
            });
    Siting siting = Siting.read(recipe, flow);
    return generate(recipe.with(siting), flow, siting.rules()).withSiteRules(siting.rules());
  }

  private static Instance generate(Recipe recipe, Matrix flow, SiteRules rules) {
    GivenNetwork network = recipe.network();
    OptionalInt hubs =
        recipe.given().has(HUBS) ? OptionalInt.of(recipe.hubs(HUBS, 1)) : OptionalInt.empty();
    // With a free number of hubs, a hub wherever the rules allow one is a design.
    Witness witness =
        new PlainHubs(recipe, network.distance(), rules)
            .witness(hubs.orElse(1), hubs.orElse(recipe.size()));
    Optional<Vector> radius =
        recipe.optional(
            RADIUS,
            recipe.isRandom(),
            () -> recipe.atLeast("radius", recipe.draw("radius", ONE_TO_TEN), witness.reach()));
    Optional<Vector> capacity =
        recipe.optional(CAPACITY, false, () -> drawCapacity(recipe, flow, witness, hubs.orElse(3)));
    Optional<Vector> serviceTime =
        recipe.optional(
            SERVICE_TIME, true, () -> recipe.draw("serviceTime", new Distribution.Whole(10, 20)));
    checkFlags(recipe.given(), capacity.isPresent(), serviceTime.isPresent());
    List<Double> legs = network.legCosts().isEmpty() ? List.of(0.9, 0.75, 0.9) : network.legCosts();
    double collection = recipe.number(COLLECTION, legs.get(0));
    double transfer = recipe.number(recipe.given().has(ALPHA) ? ALPHA : TRANSFER, legs.get(1));
    double distribution = recipe.number(DISTRIBUTION, legs.get(2));
    warnOfFreeLegs(recipe, collection, transfer, distribution);
    return new CongestionInstance(
        recipe.name(),
        network.nodes(),
        network.distance(),
        flow,
        collection,
        transfer,
        distribution,
        recipe
            .perNode(FIXED_COST)
            .orElseGet(() -> recipe.draw("fixedCost", new Distribution.Whole(200, 600))),
        hubs,
        radius,
        capacity,
        capacity.map(any -> capacityOn(recipe)),
        serviceTime,
        serviceTime.map(any -> recipe.choice(TIME, TimeMeasure.TOTAL)));
  }

  private static void warnOfFreeLegs(Recipe recipe, double... factors) {
    List<Parameter> legs =
        List.of(COLLECTION, recipe.given().has(ALPHA) ? ALPHA : TRANSFER, DISTRIBUTION);
    List<Parameter> free =
        IntStream.range(0, legs.size())
            .filter(leg -> factors[leg] == 0)
            .mapToObj(legs::get)
            .toList();
    List<String> unasked =
        free.stream().filter(leg -> !recipe.given().has(leg)).map(Parameter::toString).toList();
    String fix =
        unasked.isEmpty()
            ? ""
            : " To replace what the file says, add " + String.join(", ", unasked) + ".";
    if (free.size() == legs.size()) {
      recipe.notes().warn("All three cost factors are 0, so every route is free." + fix);
    } else if (!unasked.isEmpty()) {
      recipe.notes().warn("A cost factor is 0, so that leg of every route is free." + fix);
    }
  }

  private static CapacityOn capacityOn(Recipe recipe) {
    return recipe.choice(
        CAPACITY_ON, recipe.network().legCosts().isEmpty() ? CapacityOn.BOTH : CapacityOn.ORIGIN);
  }

  private static Vector drawCapacity(Recipe recipe, Matrix flow, Witness witness, int hubs) {
    boolean both = capacityOn(recipe) == CapacityOn.BOTH;
    Vector drawn =
        recipe.drawAround(
            "capacity",
            (both ? 2 : 1) * Sums.total(flow) / hubs,
            new Distribution.Uniform(1.2, 1.8));
    return recipe.atLeast(
        "capacity",
        drawn,
        witness.load(node -> Sums.sent(flow, node) + (both ? Sums.received(flow, node) : 0)));
  }

  private static void checkFlags(Given given, boolean hasCapacity, boolean hasServiceTime) {
    if (given.has(ALPHA) && given.has(TRANSFER)) {
      throw new InputException("--alpha and --transfer set the same factor. Give one.");
    }
    if (given.has(CAPACITY_ON) && !hasCapacity) {
      throw new InputException(
          "--capacity-on needs capacities. "
              + (given.has(CAPACITY)
                  ? "Leave out --capacity-on or --capacity none."
                  : "Add --capacity, or a capacity column in --nodes."));
    }
    if (given.has(TIME) && !hasServiceTime) {
      throw new InputException(
          "--time needs service times. Leave out --time or --service-time none.");
    }
  }
}
