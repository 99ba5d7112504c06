package org.hubcover.models.internal;

import static org.hubcover.solver.spi.Tolerances.BENDERS_GAP;
import static org.hubcover.solver.spi.Tolerances.SOLVER_ERROR;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcover.decomposition.MasterPoint;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.decomposition.SubproblemResult;
import org.hubcover.instances.Node;
import org.hubcover.models.Listener;
import org.hubcover.models.Settings;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LazyConstraints;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.NodeCuts;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.ForwardingSolver;

/**
 * A decomposition of a master that minimises, for a solver whose licence limits its rows. Each
 * solve is one tree with lazy cuts, so the master keeps its own size however many cuts it takes.
 * The master itself must be within the limit. One session remembers its cuts from solve to solve.
 *
 * @param subproblems by estimate, in a map of fixed order; closing the session closes them
 * @param listener hears of each round of subproblems as an iteration
 */
public record LazyCutSolver(
    Solver solver, Map<Variable, ? extends Subproblem> subproblems, Listener<?> listener)
    implements ForwardingSolver {
  /** Older cuts are forgotten, and found again if they are needed. */
  private static final int MOST_KEPT = 50_000;

  /** A cut that a fractional point breaks by less is not worth another solve of its node. */
  private static final double WORTHWHILE = 1e-4;

  /**
   * Returns whether a solver needs this, and the user has set no option of the Benders engine that
   * it lacks.
   */
  public static boolean suits(Solver solver, Settings settings) {
    return solver
            .capabilities()
            .containsAll(Set.of(Capability.LAZY_CONSTRAINTS, Capability.NODE_CUTS))
        && BendersSettings.ALL.stream()
            .filter(setting -> settings.text(setting).isPresent())
            .allMatch(
                setting ->
                    Set.of("single-tree", "multi-cut").contains(setting.name())
                        && settings.isOn(setting))
        && solver.sizeLimit().isPresent();
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.MIXED_INTEGER);
  }

  @Override
  public Session open(LinearModel master) {
    Session session = solver.open(master);
    Deque<Expression> known = new ArrayDeque<>();
    return new Session() {
      @Override
      public Solution solve(SolveOptions options) {
        CutCallbacks tree = new CutCallbacks(LazyCutSolver.this, known, options);
        Solution solution =
            session.solve(options.withLazyConstraints(tree).withNodeCuts(new CappedNodeCuts(tree)));
        tree.endIteration(
            solution.bound(),
            solution.hasValues() && !tree.unchecked
                ? solution.objective()
                : Double.POSITIVE_INFINITY);
        return tree.unchecked && solution.status() == Status.OPTIMAL
            ? unproven(master, solution)
            : solution;
      }

      @Override
      public void close() {
        try {
          subproblems.values().forEach(Subproblem::close);
        } finally {
          session.close();
        }
      }
    };
  }

  private static Solution unproven(LinearModel master, Solution solution) {
    return Solution.builder(master, Status.FEASIBLE)
        .values(master.variables().stream().mapToDouble(solution::value).toArray())
        .bound(solution.bound())
        .build();
  }

  /** The callbacks of one solve. A cut is an expression that must not be above 0. */
  private static final class CutCallbacks implements LazyConstraints, NodeCuts {
    private final LazyCutSolver owner;
    private final Deque<Expression> known;
    private final SolveOptions options;
    private long since = System.nanoTime();
    private long inSubproblems;
    private int cuts;

    /** Whether the deadline has let a candidate pass without its subproblems. */
    private boolean unchecked;

    CutCallbacks(LazyCutSolver owner, Deque<Expression> known, SolveOptions options) {
      this.owner = owner;
      this.known = known;
      this.options = options;
    }

    @Override
    public void check(Candidate candidate) {
      MasterPoint point = candidate::value;
      List<Expression> broken = broken(known, point, BENDERS_GAP);
      if (broken.isEmpty()) {
        broken = broken(evaluate(point, true), point, BENDERS_GAP);
        endIteration(
            candidate.tree().bound(),
            unchecked ? Double.POSITIVE_INFINITY : candidate.tree().incumbent());
      }
      broken.forEach(cut -> candidate.atMost(cut, 0));
    }

    @Override
    public void separate(Node node) {
      MasterPoint point = node::value;
      List<Expression> broken = broken(known, point, WORTHWHILE);
      if (broken.isEmpty()) {
        broken = broken(evaluate(point, false), point, WORTHWHILE);
      }
      broken.forEach(cut -> node.atMost(cut, 0));
    }

    private List<Expression> evaluate(MasterPoint point, boolean whole) {
      long began = System.nanoTime();
      List<Expression> found = new ArrayList<>();
      owner.subproblems.forEach(
          (estimate, subproblem) -> {
            if (whole || subproblem.isConvex()) {
              SubproblemResult result = subproblem.evaluate(point, options);
              if (result instanceof SubproblemResult.Feasible feasible) {
                found.addAll(
                    broken(List.of(feasible.cut().copy().add(-1, estimate)), point, BENDERS_GAP));
                found.addAll(feasible.extraCuts());
              } else if (result instanceof SubproblemResult.Infeasible infeasible) {
                found.add(infeasible.cut());
              } else {
                unchecked |= whole;
              }
            }
          });
      known.addAll(found);
      while (known.size() > MOST_KEPT) {
        known.removeFirst();
      }
      cuts += found.size();
      inSubproblems += System.nanoTime() - began;
      return found;
    }

    void endIteration(double bound, double incumbent) {
      long now = System.nanoTime();
      owner.listener.onIteration(
          bound, incumbent, cuts, (now - since - inSubproblems) / 1e9, inSubproblems / 1e9);
      since = now;
      inSubproblems = 0;
      cuts = 0;
    }

    /** Returns the cuts that a point breaks by more than a share of their largest coefficient. */
    private static List<Expression> broken(
        Collection<Expression> cuts, MasterPoint point, double share) {
      return cuts.stream()
          .filter(
              cut -> {
                double excess = point.value(cut);
                return excess > SOLVER_ERROR && excess > share * largest(cut);
              })
          .toList();
    }

    private static double largest(Expression cut) {
      return IntStream.range(0, cut.size())
          .mapToDouble(term -> Math.abs(cut.coefficient(term)))
          .max()
          .orElse(0);
    }
  }
}
