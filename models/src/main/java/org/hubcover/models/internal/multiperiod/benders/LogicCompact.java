package org.hubcover.models.internal.multiperiod.benders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.LazyCutSolver;
import org.hubcover.models.internal.allocation.milp.Purpose;
import org.hubcover.models.internal.multiperiod.milp.Coverage;
import org.hubcover.models.internal.multiperiod.milp.HubChoices;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.models.internal.multiperiod.milp.PlanFormulation;
import org.hubcover.models.spi.StagedMethod;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/**
 * Logic-based Benders on a master of hubs alone, with one estimate for each period. It is solved in
 * one tree, with {@link LogicEnvelope}'s cuts at every node.
 */
public record LogicCompact(MultiPeriodInstance instance)
    implements StagedMethod<MultiPeriodDesign> {
  public static final String NAME = "benders-compact";

  /** Every cut is checked against all the hub sets of its period. */
  private static final double MOST_HUB_SETS = 500_000;

  /** Returns whether the hub sets are few enough to list. */
  public boolean fits() {
    return hubSets() <= MOST_HUB_SETS;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public BiObjectiveProblem<MultiPeriodDesign> stages(Run<MultiPeriodDesign> run) {
    if (!fits()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "The periods have %,.0f hub sets, and %s lists at most %,.0f. Use --method benders-logic or search.",
              hubSets(),
              NAME,
              MOST_HUB_SETS));
    }
    return OutOfTime.orStopped(() -> decompose(run));
  }

  private LinearProblem<MultiPeriodDesign> decompose(Run<MultiPeriodDesign> run) {
    Coverage coverage = new Coverage(instance);
    FlowUnit unit = FlowUnit.of(instance, coverage);
    // The demands only value hub sets here, so their variables go to a plan that is never solved.
    LostDemands demands = new LostDemands(new HubPlan(instance), coverage, unit);
    HubSetValues values = LogicBenders.hubSetValues(instance, demands, run);
    HubPlan plan = new HubPlan(instance);
    List<Variable> estimates = new ArrayList<>();
    Map<Variable, Subproblem> envelopes = new LinkedHashMap<>();
    Expression minusFlow = new Expression();
    for (int t = 0; t < plan.periods(); t++) {
      Variable lost = unit.addEstimate(plan.model(), HubPlan.name("lost", t), 0, demands.total(t));
      estimates.add(lost);
      envelopes.put(lost, new LogicEnvelope(plan, t, demands, values, run));
      minusFlow.add(unit.size(), lost).addConstant(-unit.size() * demands.total(t));
    }
    PlanFormulation master =
        new PlanFormulation(
            plan,
            minusFlow,
            plan.decisions(),
            solution -> LogicBenders.design(solution, plan, values),
            (design, start) -> {
              plan.describe(design, start);
              for (int t = 0; t < plan.periods(); t++) {
                start.put(
                    estimates.get(t),
                    values.of(t, design.periods().get(t).hubs(), Deadline.none()).lost());
              }
            });
    Solver tree = new LazyCutSolver(Purpose.solverOfMixedModels(run), envelopes, run.listener());
    return new LinearProblem<>(
        master, new FeasibilityCuts(plan, values).checked(tree), run.solveOptions());
  }

  private double hubSets() {
    return HubChoices.byPeriod(instance).stream().mapToDouble(HubChoices::hubSetCount).sum();
  }
}
