package org.hubcover.models.internal.linear;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.decomposition.AutomaticBenders;
import org.hubcover.decomposition.Technique;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.StagedMethod;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Solver;

/** Solves a user's own model on a solver: whole, or split by automatic Benders decomposition. */
record OwnMethod(ModelFiles.Contents file, boolean decomposed) implements StagedMethod<Assignment> {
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
    OwnFormulation formulation = new OwnFormulation(file);
    Solver solver = run.solverFor(hardestStage());
    if (decomposed) {
      solver = new AutomaticBenders(solver, BendersSettings.options(run, Technique.MULTI_CUT));
    }
    return new LinearProblem<>(
        formulation, new BoundedOnly(solver, formulation), run.solveOptions());
  }

  /** Refuses to list a front that has infinitely many points. */
  @Override
  public Front<Assignment> pareto(Run<Assignment> run) {
    if (run.points().isPresent() && Double.isInfinite(run.window().floor())) {
      return StagedMethod.super.pareto(run);
    }
    if (file.goals().size() > 1 && !isOnBoundedIntegers(file.goals().get(1).expression())) {
      // The sweep would follow an unbounded second objective for ever. This throws instead.
      try (BiObjectiveProblem<Assignment> stages = stages(run)) {
        stages.minimizeSecond(POSITIVE_INFINITY, null, run.deadline());
      }
    }
    return StagedMethod.super.pareto(
        run.withListener(new SegmentWatch(file.model(), run.listener())));
  }

  /** Returns a model that only a solver fit for every stage, and for a master, is exact on. */
  private LinearModel hardestStage() {
    OwnFormulation probe = new OwnFormulation(file);
    LinearModel model = probe.model();
    model.atMost("first_limit", probe.first(), 0.5);
    model.atMost("second_limit", probe.second(), 0.5);
    if (decomposed || !model.hasIntegers()) {
      model.addBinary("decision");
      model.addContinuous("estimate", 0, POSITIVE_INFINITY);
    }
    return model;
  }

  private boolean isOnBoundedIntegers(Expression terms) {
    LinearModel model = file.model();
    return IntStream.range(0, terms.size())
        .mapToObj(terms::variable)
        .allMatch(x -> x.isInteger() && Double.isFinite(model.upper(x) - model.lower(x)));
  }
}
