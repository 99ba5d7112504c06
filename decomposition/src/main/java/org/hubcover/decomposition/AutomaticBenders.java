package org.hubcover.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Status;

/**
 * A solver that splits any mixed-integer model and solves it by {@link Benders}. The integer
 * variables, and the rows that hold only them, form the master. The other variables fall into
 * blocks that share no row, and each block is a {@link LinearSubproblem}.
 *
 * <p>Each solve splits the model afresh, since a changed row or objective changes the blocks.
 */
public final class AutomaticBenders implements Solver {
  private final Solver solver;
  private final BendersOptions options;

  /**
   * Creates the solver.
   *
   * @param solver solves the master and the blocks
   * @param options the loop's options; a core point names the whole model's integer variables
   */
  public AutomaticBenders(Solver solver, BendersOptions options) {
    this.solver = solver;
    this.options = options;
  }

  /** Solves a model and tells how the loop went. The solution is in the model's own variables. */
  public BendersResult decompose(LinearModel model, SolveOptions limits) {
    if (limits.lazyConstraints().isPresent()) {
      throw new SolverUnavailableException("Automatic Benders takes no lazy constraints");
    }
    Split split = new Split(model);
    BendersOptions forMaster =
        options.withCorePoint(split.inMaster(options.corePoint())).withListener(this::report);
    BendersResult result;
    try (Benders benders = new Benders(split.master(), solver, forMaster)) {
      split.subproblems(solver).forEach(benders::add);
      result = benders.solve(limits.withStart(split.inMaster(limits.start())));
    }
    Solution solution = split.inWhole(result);
    BendersResult whole =
        result.stall().isPresent() && solution.hasValues() && isRelaxationUnbounded(model, limits)
            ? new BendersResult(
                Solution.builder(model, Status.UNBOUNDED).build(),
                List.of(),
                result.iterations(),
                result.cuts(),
                Optional.empty())
            : new BendersResult(
                solution, result.evaluations(), result.iterations(), result.cuts(), result.stall());
    options.listener().finished(whole);
    return whole;
  }

  /** Returns the name of the solver underneath. */
  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.MIXED_INTEGER);
  }

  @Override
  public Availability availability() {
    return solver.availability();
  }

  @Override
  public Session open(LinearModel model) {
    return new Session() {
      @Override
      public Solution solve(SolveOptions limits) {
        return decompose(model, limits).solution();
      }

      @Override
      public void close() {}
    };
  }

  private void report(Iteration iteration) {
    options.listener().iteration(iteration);
  }

  /** A feasible model with rational data is unbounded just if its relaxation is (Meyer 1974). */
  private boolean isRelaxationUnbounded(LinearModel model, SolveOptions limits) {
    ModelPart relaxed = new ModelPart(model);
    model.rows().forEach(relaxed::add);
    relaxed.model().setObjective(model.sense(), relaxed.translate(model.objective()));
    SolveOptions plain = SolveOptions.defaults().withDeadline(limits.deadline());
    return solver.solve(relaxed.model(), plain).status() == Status.UNBOUNDED;
  }
}
