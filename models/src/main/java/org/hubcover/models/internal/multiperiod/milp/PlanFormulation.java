package org.hubcover.models.internal.multiperiod.milp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Point;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/**
 * A multi-period model as the sweep sees it: minus the flow, and the cost.
 *
 * @param reader reads a solution's design
 * @param describer puts a design's values into a map
 */
public record PlanFormulation(
    HubPlan plan,
    Expression first,
    List<Variable> decisions,
    Function<Solution, MultiPeriodDesign> reader,
    BiConsumer<MultiPeriodDesign, Map<Variable, Double>> describer)
    implements Formulation<MultiPeriodDesign> {
  @Override
  public LinearModel model() {
    return plan.model();
  }

  @Override
  public Expression second() {
    return plan.cost();
  }

  @Override
  public Point<MultiPeriodDesign> read(Solution solution) {
    MultiPeriodDesign design = reader.apply(solution);
    return new MultiPeriodEvaluator(plan.instance()).evaluate(design).point(design);
  }

  @Override
  public Map<Variable, Double> start(MultiPeriodDesign design) {
    Map<Variable, Double> values = new LinkedHashMap<>();
    describer.accept(design, values);
    return values;
  }

  @Override
  public double leastSecond() {
    return CheapestPlan.cost(plan.instance());
  }

  /** Returns the run's solver for this model, judged with both objectives in it. */
  public Solver solver(Run<?> run) {
    model().minimize(second().add(1, first));
    return run.solverFor(model());
  }
}
