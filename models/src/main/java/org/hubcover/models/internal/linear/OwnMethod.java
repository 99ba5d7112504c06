package org.hubcover.models.internal.linear;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.epsilon.ParallelSweep;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.Stretches;
import org.hubcover.models.spi.StagedMethod;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solver;

/**
 * Solves a user's own model on a solver: whole, or split by automatic Benders decomposition.
 *
 * @param mayBranch whether the sweep's own branch and bound may go before the solver
 */
record OwnMethod(OwnEvaluator evaluator, boolean decomposed, boolean mayBranch)
    implements StagedMethod<Assignment> {
  private static final String BRANCHING = "branch and bound (stretches of the front)";

  /** Each stretch holds a copy of the model, so one with more coefficients gets fewer. */
  private static final long LARGE = 200_000;

  OwnMethod(OwnEvaluator evaluator, boolean decomposed) {
    this(evaluator, decomposed, false);
  }

  @Override
  public String name() {
    return decomposed ? "benders" : "milp";
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public List<Setting> settings() {
    return decomposed ? BendersSettings.ALL : List.of();
  }

  @Override
  public BiObjectiveProblem<Assignment> stages(Run<Assignment> run) {
    Solver solver = decomposed ? BendersSettings.automatic(run) : run.solverFor(hardestStage());
    Formulation<Assignment> direct = formulation();
    LinearProblem<Assignment> stages =
        new LinearProblem<>(
            direct, new BoundedOnly(solver, direct.first(), evaluator.file()), run.solveOptions());
    return decomposed ? stages : stages.keepingPools();
  }

  /** With continuous variables in both objectives, the steps must come in order to be watched. */
  @Override
  public int stretches() {
    if (evaluator.file().goals().size() < 2 || !evaluator.exact().contains(true)) {
      return 1;
    }
    return copies(evaluator.file().model());
  }

  /** Returns how many copies of a model a sweep may hold. */
  static int copies(LinearModel model) {
    return model.nonZeros() > LARGE ? 4 : 16;
  }

  /** Lists a front that may have segments by their ends, and any other point by point. */
  @Override
  public Front<Assignment> pareto(Run<Assignment> run) {
    Optional<Front<Assignment>> traced = OwnSegments.pareto(evaluator, decomposed, run);
    if (traced.isPresent()) {
      return traced.get();
    }
    if (Stretches.samples(run)) {
      return StagedMethod.super.pareto(run);
    }
    if (stretches() > 1) {
      return Stretches.thinned(decomposed ? inTurn(run) : inStretches(run), run);
    }
    Run<Assignment> watched =
        run.withListener(new SegmentWatch(evaluator.file().model(), run.listener()));
    if (isSecondBoundedBelow(new OwnFormulation(evaluator))
        || isSecondBoundedBelow(formulation())) {
      return StagedMethod.super.pareto(watched);
    }
    // The sweep would follow an unbounded second objective for ever. This throws instead.
    List<Point<Assignment>> points = new ArrayList<>();
    Optional<Resolution> resolution;
    try (BiObjectiveProblem<Assignment> stages = stages(run)) {
      stages.minimizeSecond(POSITIVE_INFINITY, null, run.deadline()).best().ifPresent(points::add);
      resolution = stages.resolution(points);
    }
    Front<Assignment> front = StagedMethod.super.pareto(watched);
    if (front.ending() != Front.Ending.STOPPED) {
      return front;
    }
    // The design of that solve may be all that there was time for.
    points.addAll(front.points());
    return Front.of(points, front.ending(), Tolerance.LAST_DIGITS)
        .withBounds(front.bounds())
        .withResolution(front.resolution().or(() -> resolution))
        .within(run.window());
  }

  /** One decomposition uses the cores itself, and carries its cuts from stretch to stretch. */
  private Front<Assignment> inTurn(Run<Assignment> run) {
    try (BiObjectiveProblem<Assignment> stages = stages(run)) {
      return Stretches.inTurn(run, stages).front();
    }
  }

  private Front<Assignment> inStretches(Run<Assignment> run) {
    Run<Assignment> tuned = run.withSolverChoice(model -> new SweepingSolver(run.solverFor(model)));
    ParallelSweep<Assignment> sweep = Stretches.sweep(tuned, stretches(), this::stages);
    if (mayBranch && run.assisted() && run.solveOptions().parameters().isEmpty()) {
      sweep.branchingOn(
          evaluator.direct().copy(evaluator), () -> run.listener().onAssistance(BRANCHING));
    }
    return sweep.front();
  }

  private Formulation<Assignment> formulation() {
    DirectTemplate direct = evaluator.direct();
    return direct.mayHelp() ? direct.copy(evaluator) : new OwnFormulation(evaluator);
  }

  /** Returns a model that only a solver fit for every stage is exact on. */
  private LinearModel hardestStage() {
    Formulation<Assignment> probe = formulation();
    LinearModel model = probe.model();
    model.minimize(probe.first());
    model.atMost("first_limit", probe.first(), 0.5);
    model.atMost("second_limit", probe.second(), 0.5);
    if (!model.hasIntegers()) {
      model.addBinary("decision");
      model.addContinuous("estimate", 0, POSITIVE_INFINITY);
    }
    return model;
  }

  private static boolean isSecondBoundedBelow(Formulation<Assignment> direct) {
    Expression terms = direct.second();
    LinearModel model = direct.model();
    return IntStream.range(0, terms.size())
        .mapToDouble(
            k ->
                terms.coefficient(k) > 0
                    ? model.lower(terms.variable(k))
                    : model.upper(terms.variable(k)))
        .allMatch(Double::isFinite);
  }
}
