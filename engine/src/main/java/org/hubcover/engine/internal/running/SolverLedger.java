package org.hubcover.engine.internal.running;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.spi.ForwardingSolver;

/** The solvers that really ran. One that was only asked about, or refused every model, did not. */
final class SolverLedger {
  private final Map<String, Integer> solves = new TreeMap<>();

  /** Returns a solver that works as this one does, and whose solves are counted. */
  Solver watching(Solver solver) {
    return new Watched(solver);
  }

  synchronized List<String> names() {
    return solves.entrySet().stream()
        .filter(each -> each.getValue() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  private synchronized void count(Solver solver, int change) {
    solves.merge(solver.name(), change, Integer::sum);
  }

  private final class Watched implements ForwardingSolver {
    private final Solver solver;

    Watched(Solver solver) {
      this.solver = solver;
    }

    @Override
    public Solver solver() {
      return solver;
    }

    @Override
    public Solver configured(Map<String, String> settings) {
      return watching(solver.configured(settings));
    }

    @Override
    public boolean isExactOn(LinearModel model) {
      return solver.isExactOn(model);
    }

    @Override
    public Solution solve(LinearModel model, SolveOptions options) {
      return counted(() -> solver.solve(model, options));
    }

    @Override
    public Session open(LinearModel model) {
      Session session = solver.open(model);
      return new Session() {
        @Override
        public Solution solve(SolveOptions options) {
          return counted(() -> session.solve(options));
        }

        @Override
        public void close() {
          session.close();
        }
      };
    }

    /** Counts beforehand, since a result may be written while a solve overruns its deadline. */
    private Solution counted(Supplier<Solution> solve) {
      count(solver, 1);
      try {
        return solve.get();
      } catch (SolverUnavailableException refused) {
        count(solver, -1);
        throw refused;
      }
    }
  }
}
