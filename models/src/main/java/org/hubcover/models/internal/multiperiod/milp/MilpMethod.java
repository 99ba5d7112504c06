package org.hubcover.models.internal.multiperiod.milp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;
import org.hubcover.models.spi.StagedMethod;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solver;

/** Solves both stages on one mixed-integer model: the compact one, or the paper's. */
public final class MilpMethod implements StagedMethod<MultiPeriodDesign> {
  private enum Kind {
    COMPACT,
    PAPER,
    PAPER_17
  }

  private final MultiPeriodInstance instance;
  private final String name;
  private final Kind kind;

  private MilpMethod(MultiPeriodInstance instance, String name, Kind kind) {
    this.instance = instance;
    this.name = name;
    this.kind = kind;
  }

  /** Returns {@code milp}, {@code milp-paper} and {@code milp-paper-17}. */
  public static List<Method<MultiPeriodDesign>> all(MultiPeriodInstance instance) {
    return List.of(
        new MilpMethod(instance, "milp", Kind.COMPACT),
        new MilpMethod(instance, "milp-paper", Kind.PAPER),
        new MilpMethod(instance, "milp-paper-17", Kind.PAPER_17));
  }

  /** Returns the compact model that maximises flow within a hard limit on cost. */
  public static LinearModel export(MultiPeriodInstance instance, double limit) {
    PlanFormulation compact =
        new MilpMethod(instance, "milp", Kind.COMPACT).formulate(true, Deadline.none());
    LinearModel model = compact.model();
    model.maximize(new Expression().add(-1, compact.first()));
    if (limit < POSITIVE_INFINITY) {
      model.atMost("budget", compact.second(), limit);
    }
    return model;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public BiObjectiveProblem<MultiPeriodDesign> stages(Run<MultiPeriodDesign> run) {
    return OutOfTime.orStopped(
        () -> {
          PlanFormulation formulation = formulate(false, run.deadline());
          Solver solver = formulation.plan().checked(formulation.solver(run));
          if (kind != Kind.COMPACT) {
            // The paper's models get no help, so that their times compare with the paper's.
            return new LinearProblem<>(formulation, solver, run.solveOptions());
          }
          MultiPeriodEvaluator evaluator = new MultiPeriodEvaluator(instance);
          List<Point<MultiPeriodDesign>> starts =
              run.starts().stream()
                  .map(design -> evaluator.evaluate(design).point(design))
                  .toList();
          return new LinearProblem<>(formulation, new CoveringSolver(solver), run.solveOptions())
              .startingFrom(starts);
        });
  }

  private PlanFormulation formulate(boolean exported, Deadline deadline) {
    Coverage coverage = new Coverage(instance);
    ModelSize size = new ModelSize(instance, coverage);
    size.require(name, kind == Kind.COMPACT ? size.ofCovering() : size.ofPaths());
    HubPlan plan = new HubPlan(instance, exported);
    HubUse routing = new HubUse(plan, kind == Kind.COMPACT);
    if (kind == Kind.COMPACT) {
      Covering covering = new Covering(routing, coverage, deadline);
      return new PlanFormulation(
          plan,
          covering.flow(flow -> -flow),
          routing.decisions(),
          routing::design,
          covering::describe);
    }
    Paths paths = new Paths(routing, coverage, kind == Kind.PAPER_17, deadline);
    return new PlanFormulation(
        plan,
        new Expression().add(-1, paths.flow()),
        routing.decisions(),
        routing::design,
        routing::describe);
  }
}
