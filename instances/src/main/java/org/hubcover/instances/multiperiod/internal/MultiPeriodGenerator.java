package org.hubcover.instances.multiperiod.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.create.CountRange;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.GivenNetwork;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.NodeLists;
import org.hubcover.instances.internal.create.PairRadii;
import org.hubcover.instances.internal.create.PlainHubs;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.SiteFlags;
import org.hubcover.instances.internal.create.Siting;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Words;

/** The generator of section 4.1 of the multi-period paper. */
public final class MultiPeriodGenerator implements ModelGenerator {
  private static final Parameter HUBS =
      Parameter.of(
          "hubs",
          "P[,P...]",
          "a count or a range such as 2-4, for all periods or for each; the default is 3");
  private static final Parameter PERIODS =
      Parameter.of("periods", "T", "the default is one for each flow table, or 3 with one table");
  private static final Parameter ALPHA =
      Parameter.of("alpha", "A", "the factor between hubs; the default is 0.6");
  private static final Parameter RADIUS =
      Parameter.of("radius", "R|TABLE", "the longest path that covers any pair, or each");
  private static final Parameter DEFAULT_RADIUS =
      Parameter.of("defaultRadius", "R", "for the pairs that a --radius table leaves out");
  private static final Parameter ALLOCATION =
      Parameter.of("allocation", "single|multiple", "the default is single");
  private static final Parameter GROWTH =
      Parameter.of("growth", "G", "of flow each period, as a factor (1.05) or a rate (5%)");
  private static final Parameter OPEN_COST = Parameter.of("openCost", "VALUES", "of opening a hub");
  private static final Parameter CLOSE_COST =
      Parameter.of("closeCost", "VALUES", "of closing a hub");

  private static final int SAMPLED_PATHS = 20_000;
  private static final Distribution FLOW_GROWTH = new Distribution.Uniform(0.9, 1.2);
  private static final Distribution COST_GROWTH = new Distribution.Uniform(1.05, 1.1);

  /** The number of hubs in a period, and a plain design that has so many. */
  private record HubCount(int min, int max, Witness witness) {}

  @Override
  public String model() {
    return MultiPeriodInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return SiteFlags.after(
        List.of(
            HUBS,
            PERIODS,
            ALPHA,
            RADIUS,
            DEFAULT_RADIUS,
            ALLOCATION,
            GROWTH,
            OPEN_COST,
            CLOSE_COST,
            PlanningFlags.OPERATING_COST,
            PlanningFlags.BUDGET,
            PlanningFlags.CAPACITY,
            SiteFlags.EXISTING_HUBS));
  }

  @Override
  public Instance generate(Recipe recipe) {
    List<OptionalDouble> budgets = PlanningFlags.budgets(recipe);
    int count = countPeriods(recipe, budgets.size());
    InputLimits.checkFlows(recipe.size(), count);
    List<Matrix> flows = flows(recipe, count);
    Siting siting = Siting.overPeriods(recipe, flows.get(0), count);
    return generate(recipe.with(siting), flows, budgets, siting);
  }

  private static Instance generate(
      Recipe recipe, List<Matrix> flows, List<OptionalDouble> budgets, Siting siting) {
    int count = flows.size();
    List<HubCount> hubs = hubsByPeriod(recipe, siting);
    double alpha = recipe.factor(ALPHA, 0.6);
    Optional<Matrix> radii = pairRadii(recipe, flows);
    double radius =
        radii
            .map(Matrix::largest)
            .or(() -> recipe.given().number(RADIUS))
            .orElseGet(() -> recipe.assume(RADIUS, usualRadius(hubs.get(0).witness(), alpha)));
    List<Vector> open = costs(recipe, OPEN_COST, new Distribution.Whole(500, 700), count);
    List<Vector> close = costs(recipe, CLOSE_COST, new Distribution.Whole(200, 300), count);
    List<Optional<Vector>> operating = PlanningFlags.operatingCosts(recipe, count);
    List<Optional<Vector>> capacity = PlanningFlags.capacities(recipe, count);
    Allocation allocation = recipe.choice(ALLOCATION, Allocation.SINGLE);
    if (allocation == Allocation.MULTIPLE && capacity.get(0).isPresent()) {
      throw new InputException(
          "--capacity needs --allocation single, as with multiple a hub has no nodes of its own. Leave out one of them.");
    }
    SiteRules first = siting.rules();
    List<Period> periods = new ArrayList<>();
    for (int t = 0; t < count; t++) {
      SiteRules own = siting.byPeriod().get(t);
      periods.add(
          new Period(
              hubs.get(t).max(),
              flows.get(t),
              open.get(t),
              close.get(t),
              hubs.get(t).min(),
              operating.get(t),
              budgets.isEmpty() ? OptionalDouble.empty() : budgets.get(budgets.size() == 1 ? 0 : t),
              capacity.get(t),
              own.hubCandidates()
                  .filter(names -> !own.hubCandidates().equals(first.hubCandidates())),
              Optional.of(own.requiredHubs())
                  .filter(names -> !names.equals(first.requiredHubs()))));
    }
    return new MultiPeriodInstance(
        recipe.name(),
        recipe.network().nodes(),
        recipe.network().distance(),
        alpha,
        radius,
        allocation,
        periods,
        radii,
        siting.existing(),
        first);
  }

  /** From the flag, or else from the tables and the flags that have a value for each period. */
  private static int countPeriods(Recipe recipe, int budgets) {
    Map<Parameter, Integer> lengths = new LinkedHashMap<>();
    lengths.put(HUBS, recipe.given().items(HUBS).size());
    lengths.put(PlanningFlags.BUDGET, budgets);
    for (Parameter flag : List.of(SiteFlags.HUB_CANDIDATES, SiteFlags.REQUIRED_HUBS)) {
      lengths.put(flag, NodeLists.byPeriod(recipe, flag).size());
    }
    int tables = recipe.network().flows().size();
    int implied = Math.max(tables, Collections.max(lengths.values()));
    int periods =
        recipe
            .given()
            .count(PERIODS, InputLimits.MAX_PERIODS)
            .orElseGet(() -> implied > 1 ? implied : (int) recipe.assume(PERIODS, 3));
    if (tables > periods) {
      throw new InputException(
          "--periods is "
              + periods
              + ", but there are flows for "
              + tables
              + " periods. Leave out --periods, or some flows.");
    }
    lengths.forEach(
        (flag, length) -> {
          if (length > 1 && length != periods) {
            String noun =
                flag.equals(HUBS) ? "count" : flag.equals(PlanningFlags.BUDGET) ? "budget" : "list";
            throw new InputException(
                flag
                    + " has "
                    + Words.count(length, noun)
                    + " for "
                    + Words.count(periods, "period")
                    + ". Give one "
                    + noun
                    + ", or one for each period.");
          }
        });
    return periods;
  }

  private static List<HubCount> hubsByPeriod(Recipe recipe, Siting siting) {
    List<String> texts = recipe.given().items(HUBS);
    List<HubCount> counts = new ArrayList<>();
    for (int t = 0; t < siting.byPeriod().size(); t++) {
      SiteRules rules = siting.byPeriod().get(t);
      if (t > 0 && texts.size() <= 1 && rules.equals(siting.byPeriod().get(t - 1))) {
        counts.add(counts.get(t - 1));
        continue;
      }
      PlainHubs plain = new PlainHubs(recipe, recipe.network().distance(), rules);
      String text =
          texts.isEmpty()
              ? Integer.toString(
                  recipe.hubs(HUBS, plain.countNear(Math.max(3, siting.existing().size()))))
              : texts.get(texts.size() == 1 ? 0 : t);
      Optional<CountRange> range = CountRange.parse(HUBS, text);
      if (range.isEmpty() && !Given.isNumber(text)) {
        throw Given.refusal(HUBS, text, "a whole number, or a range such as 2-4");
      }
      int min = recipe.hubs(HUBS, range.map(both -> Integer.toString(both.min())).orElse(text));
      int max =
          range
              .map(both -> recipe.hubs(HUBS, Integer.toString(both.max().orElse(recipe.size()))))
              .orElse(min);
      counts.add(new HubCount(min, max, plain.witness(min, max)));
    }
    return counts;
  }

  private static Optional<Matrix> pairRadii(Recipe recipe, List<Matrix> flows) {
    Optional<TableFile> table =
        recipe
            .given()
            .text(RADIUS)
            .filter(text -> !Given.isNumber(text))
            .map(
                text ->
                    TableFile.existing(text)
                        .orElseThrow(
                            () ->
                                Given.refusal(
                                    RADIUS,
                                    text,
                                    "a number such as 1250.5, with no thousands separator or unit, or a table that exists")));
    if (table.isEmpty() && recipe.given().has(DEFAULT_RADIUS)) {
      throw new InputException(
          "--default-radius fills the gaps of a --radius table. For one radius, use --radius alone.");
    }
    return table.map(
        file -> PairRadii.read(recipe, file, recipe.given().number(DEFAULT_RADIUS), flows));
  }

  /** The median path of a plain design, so that the choice of hubs matters. */
  private static double usualRadius(Witness witness, double alpha) {
    double[] paths = witness.paths(1, alpha, 1);
    // Sorting a million paths would take longer than reading their flows, so sample them.
    int step = 1 + paths.length / SAMPLED_PATHS;
    double[] sample =
        IntStream.range(0, paths.length / step)
            .mapToDouble(k -> paths[k * step])
            .sorted()
            .toArray();
    return sample.length == 0 ? 0 : Recipe.roundUp(sample[sample.length / 2]);
  }

  private static List<Matrix> flows(Recipe recipe, int periods) {
    List<Matrix> flows =
        new ArrayList<>(recipe.network().flows().stream().map(GivenNetwork.Flow::values).toList());
    if (flows.isEmpty()) {
      flows.add(recipe.gravityFlow());
    }
    Optional<Double> growth = recipe.given().text(GROWTH).map(MultiPeriodGenerator::growthFactor);
    if (flows.size() < periods) {
      recipe
          .notes()
          .add(
              "From period "
                  + (flows.size() + 1)
                  + " on, each flow is the last period's x "
                  + growth.map(Words::number).orElse(FLOW_GROWTH + " (--growth)")
                  + ".");
    } else if (growth.isPresent()) {
      recipe.notes().warn("--growth has no effect, as every period has its flows.");
    }
    while (flows.size() < periods) {
      Matrix last = flows.get(flows.size() - 1);
      flows.add(
          growth
              .map(factor -> Matrix.of(last.size(), (i, j) -> last.get(i, j) * factor))
              .orElseGet(() -> grownAtRandom(recipe, last)));
    }
    return flows;
  }

  private static Matrix grownAtRandom(Recipe recipe, Matrix last) {
    Matrix factors = recipe.draws().matrix("growth", FLOW_GROWTH);
    return Matrix.of(
        last.size(),
        (i, j) -> {
          double grown = last.get(i, j) * (i == j ? 1 : factors.get(i, j));
          // Rounding a user's small flows would move them outside the paper's range.
          return recipe.isRandom() ? Math.rint(grown) : grown;
        });
  }

  private static double growthFactor(String text) {
    String rate =
        text.strip().endsWith("%") ? text.substring(0, text.lastIndexOf('%')).strip() : "";
    if (Given.isNumber(rate)
        && rate.length() < 20
        && Math.abs(Double.parseDouble(rate)) < 1e6
        && Double.parseDouble(rate) >= -100) {
      return (100 + Double.parseDouble(rate)) / 100;
    }
    // A plain 0.05 or 5 is far more likely a rate than a factor.
    if (!Given.isNumber(text) || Double.parseDouble(text) < 0.5 || Double.parseDouble(text) > 3) {
      throw Given.refusal(
          GROWTH,
          text,
          "a factor from 0.5 to 3, such as 1.05, or a rate with its sign, such as 5% or -5%");
    }
    return Double.parseDouble(text);
  }

  /** A user's costs hold until a column such as openCost3 changes them. Drawn costs grow. */
  private static List<Vector> costs(
      Recipe recipe, Parameter flag, Distribution first, int periods) {
    String field = flag.field();
    Optional<Vector> given = recipe.perNode(flag).or(() -> recipe.column(field + 1));
    List<Vector> costs = new ArrayList<>(List.of(given.orElseGet(() -> recipe.draw(field, first))));
    for (int t = 2; t <= periods; t++) {
      Vector last = costs.get(costs.size() - 1);
      costs.add(
          recipe
              .column(field + t)
              .orElseGet(
                  () ->
                      given.isPresent() ? held(recipe, field, last) : grown(recipe, field, last)));
    }
    return costs;
  }

  private static Vector held(Recipe recipe, String field, Vector last) {
    recipe.notes().add("Kept the given " + field + " for later periods.");
    return last;
  }

  private static Vector grown(Recipe recipe, String field, Vector last) {
    recipe.notes().add("Grew " + field + " by " + COST_GROWTH + " each period.");
    Vector factors = recipe.draws().vector(field, COST_GROWTH);
    // Rounding to the nearest whole number could leave the range, so round towards its inside.
    return Vector.of(
        last.size(),
        node ->
            Math.max(
                Math.ceil(1.05 * last.get(node)), Math.floor(last.get(node) * factors.get(node))));
  }
}
