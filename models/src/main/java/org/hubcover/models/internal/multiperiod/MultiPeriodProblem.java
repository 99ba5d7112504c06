package org.hubcover.models.internal.multiperiod;

import static org.hubcover.instances.multiperiod.Allocation.MULTIPLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.multiperiod.benders.LogicBenders;
import org.hubcover.models.internal.multiperiod.benders.LogicCompact;
import org.hubcover.models.internal.multiperiod.benders.PaperBenders;
import org.hubcover.models.internal.multiperiod.milp.MilpMethod;
import org.hubcover.models.internal.multiperiod.search.SearchMethod;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.InstanceProblem;
import org.hubcover.solver.LinearModel;

/**
 * Maximal covering over time: Khosravian Ghadikolaei, Shahandeh Nookabadi and Moslehi (2019), doi
 * 10.5829/ije.2019.32.07a.09.
 */
public final class MultiPeriodProblem
    extends InstanceProblem<MultiPeriodInstance, MultiPeriodDesign> {
  private final MultiPeriodEvaluator evaluator;
  private final Descriptions descriptions;

  public MultiPeriodProblem(MultiPeriodInstance instance) {
    super(instance, Objective.FLOW, Objective.COST);
    evaluator = new MultiPeriodEvaluator(instance);
    descriptions = new Descriptions(instance.nodes());
  }

  @Override
  public Evaluation evaluate(MultiPeriodDesign design) {
    return evaluator.evaluate(design);
  }

  @Override
  public Map<String, Object> describe(MultiPeriodDesign design) {
    return Map.of("periods", design.periods().stream().map(descriptions::describe).toList());
  }

  @Override
  public MultiPeriodDesign restore(Map<String, ?> description) {
    List<Allocation> periods = new ArrayList<>();
    for (Object period : Descriptions.list(description.get("periods"), "periods")) {
      try {
        periods.add(descriptions.restore(Descriptions.object(period, "periods")));
      } catch (InputException e) {
        throw new InputException("in period " + (periods.size() + 1) + ", " + e.getMessage(), e);
      }
    }
    return new MultiPeriodDesign(periods);
  }

  @Override
  public List<Network> networks(MultiPeriodDesign design) {
    return MultiPeriodViews.networks(instance, evaluator, design);
  }

  @Override
  public List<Usage> usage(MultiPeriodDesign design) {
    return IntStream.range(0, design.periods().size())
        .mapToObj(
            t ->
                new Usage(
                    Optional.of(evaluator.spending(design, t)),
                    evaluator.loads(design.periods().get(t), t)))
        .toList();
  }

  @Override
  public List<Method<MultiPeriodDesign>> methods() {
    List<Method<MultiPeriodDesign>> methods = new ArrayList<>();
    methods.add(new SearchMethod(instance));
    methods.addAll(MilpMethod.all(instance));
    methods.addAll(PaperBenders.all(instance));
    methods.add(new LogicBenders(instance));
    methods.add(new LogicCompact(instance));
    return methods;
  }

  @Override
  public Method<MultiPeriodDesign> method(String name) {
    PaperBenders.requireApplicable(name, instance);
    return super.method(name);
  }

  @Override
  public Method<MultiPeriodDesign> auto(boolean solverChosen) {
    return method(solverChosen ? "milp" : "search");
  }

  @Override
  public List<Method<MultiPeriodDesign>> leanerMethods() {
    LogicCompact compact = new LogicCompact(instance);
    return List.of(compact.fits() ? compact : new LogicBenders(instance));
  }

  /** The paper's pair where it applies. */
  @Override
  public List<String> comparedMethods() {
    List<String> paper = PaperBenders.all(instance).stream().map(Method::name).toList();
    if (paper.size() > 1) {
      return paper;
    }
    // Not every solver can run the compact master.
    List<String> all =
        super.comparedMethods().stream().filter(name -> !name.equals(LogicCompact.NAME)).toList();
    List<String> benders = all.stream().filter(name -> name.startsWith("benders-")).toList();
    return benders.size() > 1 ? benders : all;
  }

  @Override
  public OptionalDouble coverableFlow() {
    double whole = 0;
    for (Period period : instance.periods()) {
      for (int from = 0; from < instance.size(); from++) {
        for (int to = 0; to < instance.size(); to++) {
          whole += from == to ? 0 : period.flow().get(from, to);
        }
      }
    }
    return OptionalDouble.of(whole);
  }

  @Override
  public boolean hasMultipleAllocation() {
    return instance.allocation() == MULTIPLE;
  }

  @Override
  public LinearModel export(double limit, Settings settings) {
    return MilpMethod.export(instance, limit);
  }

  @Override
  public Optional<String> whyInfeasible(double limit) {
    Optional<String> contradiction = contradiction();
    if (contradiction.isPresent() || limit == Double.POSITIVE_INFINITY) {
      return contradiction;
    }
    double cheapest = CheapestPlan.cost(instance);
    return cheapest <= limit
        ? Optional.empty()
        : Optional.of(
            (CheapestPlan.isExact(instance)
                    ? "the cheapest design costs "
                    : "every design costs at least ")
                + Words.readable(cheapest)
                + ". Give at least that as the budget");
  }
}
