package org.hubcover.models.internal.multiperiod.benders;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.decomposition.Technique;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.Assistance;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.BendersSolver;
import org.hubcover.models.internal.LazyCutSolver;
import org.hubcover.models.internal.multiperiod.milp.Coverage;
import org.hubcover.models.internal.multiperiod.milp.CoveringSolver;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.HubUse;
import org.hubcover.models.internal.multiperiod.milp.ModelSize;
import org.hubcover.models.internal.multiperiod.milp.PlanFormulation;
import org.hubcover.models.spi.StagedMethod;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/**
 * Logic-based Benders (Hooker and Ottosson 2003, doi 10.1007/s10107-003-0375-9). The master picks
 * hub sets, and estimates the flow that each period leaves uncovered. Each period's best allocation
 * is found exactly, and returns cuts.
 */
public final class LogicBenders implements StagedMethod<MultiPeriodDesign> {
  private final MultiPeriodInstance instance;

  public LogicBenders(MultiPeriodInstance instance) {
    this.instance = instance;
  }

  @Override
  public String name() {
    return "benders-logic";
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public List<Setting> settings() {
    return BendersSettings.ALL;
  }

  @Override
  public BiObjectiveProblem<MultiPeriodDesign> stages(Run<MultiPeriodDesign> run) {
    BendersOptions options = BendersSettings.options(run, Technique.MULTI_CUT);
    Coverage coverage = new Coverage(instance);
    ModelSize size = new ModelSize(instance, coverage);
    size.require(name(), size.ofDemands());
    HubPlan plan = new HubPlan(instance);
    FlowUnit unit = FlowUnit.of(instance, coverage);
    LostDemands demands = new LostDemands(plan, coverage, unit);
    HubSetValues values = hubSetValues(instance, demands, run);
    List<Variable> estimates = new ArrayList<>();
    Map<Variable, Subproblem> oracles = new LinkedHashMap<>();
    Expression minusFlow = new Expression();
    for (int t = 0; t < plan.periods(); t++) {
      Variable lost = unit.addEstimate(plan.model(), HubPlan.name("lost", t), 0, demands.total(t));
      plan.model().atMost(HubPlan.name("at_least_lost", t), demands.lost(t).add(-1, lost), 0);
      estimates.add(lost);
      oracles.put(lost, new PeriodOracle(plan, t, estimates, demands, values));
      minusFlow.add(unit.size(), lost).addConstant(-unit.size() * demands.total(t));
    }
    PlanFormulation master =
        new PlanFormulation(
            plan,
            minusFlow,
            plan.decisions(),
            solution -> design(solution, plan, values),
            demands::describe);
    Solver chosen = master.solver(run);
    Solver solver = new CoveringSolver(chosen, demands::complete);
    Solver loop =
        LazyCutSolver.suits(chosen, run.settings())
            ? new LazyCutSolver(solver, oracles, run.listener())
            : new BendersSolver(solver, options, oracles);
    return new LinearProblem<>(
        master, new FeasibilityCuts(plan, values).checked(loop), run.solveOptions());
  }

  /**
   * With single allocation, a hub set is valued by code of the method search, so results say so.
   */
  static HubSetValues hubSetValues(MultiPeriodInstance instance, LostDemands demands, Run<?> run) {
    if (HubUse.isSingle(instance)) {
      Assistance.ALLOCATIONS.tell(run);
    }
    return new HubSetValues(instance, demands);
  }

  /** The loop has evaluated any solution that it returns, so this only looks allocations up. */
  static MultiPeriodDesign design(Solution solution, HubPlan plan, HubSetValues values) {
    return new MultiPeriodDesign(
        IntStream.range(0, plan.periods())
            .mapToObj(
                t -> values.of(t, plan.hubs(t, solution::value), Deadline.none()).allocation())
            .toList());
  }
}
