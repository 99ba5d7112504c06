package org.hubcover.epsilon;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hubcover.epsilon.internal.Agenda;
import org.hubcover.epsilon.internal.Chains;
import org.hubcover.epsilon.internal.Findings;
import org.hubcover.epsilon.internal.Fineness;
import org.hubcover.epsilon.internal.Grid;
import org.hubcover.epsilon.internal.tree.TreeObjective;
import org.hubcover.epsilon.internal.tree.TreeSweep;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.jspecify.annotations.Nullable;

/**
 * Finds the same front as {@link Sweep#front()}, on several stretches at once and mostly with one
 * solve a point. The widest open stretch goes first, so a stopped run has points all along the
 * front, and bounds from which {@link MissingShare} tells what is left. Points and designs do not
 * depend on the number of threads.
 *
 * <pre>{@code
 * Front<Plan> front =
 *     ParallelSweep.of(() -> new LinearProblem<>(new PlanModel(), solver, options)).front();
 * }</pre>
 *
 * @param <D> the type of design
 */
public final class ParallelSweep<D> {
  private final Supplier<BiObjectiveProblem<D>> problems;
  private int threads = Runtime.getRuntime().availableProcessors();
  private int stretches = 16;
  private Window window = Window.ALL;
  private Deadline deadline = Deadline.none();
  private Consumer<Step<D>> onStep = step -> {};
  private @Nullable Consumer<MissingShare> onProgress;
  private List<Step<D>> known = List.of();
  private @Nullable DirectForm<D> form;
  private Runnable onBranching = () -> {};

  private ParallelSweep(Supplier<BiObjectiveProblem<D>> problems) {
    this.problems = problems;
  }

  /**
   * Starts to set up a sweep.
   *
   * @param problems makes a copy of the problem that shares nothing changeable with the others. Any
   *     thread may call it. The sweep closes the copies
   */
  public static <D> ParallelSweep<D> of(Supplier<BiObjectiveProblem<D>> problems) {
    return new ParallelSweep<>(problems);
  }

  /** Uses this many threads, and not one for each core. */
  public ParallelSweep<D> threads(int count) {
    threads = positive(count, "thread");
    return this;
  }

  /** Splits the front into at most this many stretches, and not 16. Each holds a copy. */
  public ParallelSweep<D> stretches(int count) {
    stretches = positive(count, "stretch");
    return this;
  }

  /** Keeps the sweep to a stretch of the front. */
  public ParallelSweep<D> within(Window newWindow) {
    window = newWindow;
    return this;
  }

  /** Stops the sweep at a deadline, with what it has found. */
  public ParallelSweep<D> until(Deadline newDeadline) {
    deadline = newDeadline;
    return this;
  }

  /** Tells a listener of each point as it is proven, in any order, and one call at a time. */
  public ParallelSweep<D> onStep(Consumer<Step<D>> listener) {
    onStep = listener;
    return this;
  }

  /** Tells a listener, now and then, how much may still be missing. */
  public ParallelSweep<D> onProgress(Consumer<MissingShare> listener) {
    onProgress = listener;
    return this;
  }

  /** Takes the steps of an earlier sweep of the same problem as done. */
  public ParallelSweep<D> resuming(List<Step<D>> steps) {
    known = List.copyOf(steps);
    return this;
  }

  /**
   * First tries a branch and bound of its own, with one tree for a stretch of several points. It
   * takes a small model with bounded variables and an objective on a grid. The problem's stages get
   * what it does not settle within a fixed amount of work, and its designs as starts.
   *
   * @param model the same problem
   * @param onHelp runs if the branch and bound proved or found anything
   */
  public ParallelSweep<D> branchingOn(DirectForm<D> model, Runnable onHelp) {
    form = model;
    onBranching = onHelp;
    return this;
  }

  /** Returns every non-dominated point in the window. */
  public Front<D> front() {
    Findings<D> findings = new Findings<>(window, onStep, onProgress);
    for (Step<D> step : known) {
      findings.list(step.point());
      findings.bound(step.limit(), step.point().first());
    }
    Agenda agenda = new Agenda(threads, deadline);
    double floor = Math.nextDown(window.floor());
    List<Window> left = List.of(new Window(floor, window.ceiling()));
    List<Point<D>> starts = List.of();
    TreeSweep<D> trees = trees(findings, agenda).orElse(null);
    if (trees != null) {
      left = trees.search(known);
      if (trees.helped()) {
        onBranching.run();
      }
      starts = left.isEmpty() ? starts : trees.designs();
      starts.forEach(findings::meet);
      if (!left.isEmpty() && deadline.isReached()) {
        findings.stop();
        left = List.of();
      }
    }
    return new Chains<>(problems, known, findings, agenda)
        .sweep(left, starts, stretches, () -> findings.front(true).within(window));
  }

  private Optional<TreeSweep<D>> trees(Findings<D> findings, Agenda agenda) {
    DirectForm<D> direct = form;
    if (direct == null || !direct.decisions().isEmpty() || !direct.model().hasIntegers()) {
      return Optional.empty();
    }
    Optional<TreeObjective> first = objective(direct, 0);
    Optional<TreeObjective> second = objective(direct, 1);
    if (first.isEmpty() || second.isEmpty()) {
      return Optional.empty();
    }
    findings.measureBy(
        new Fineness<>(
            first.get().tolerance(),
            second.get().tolerance(),
            points -> Resolution.of(points, first.get()::doubt, second.get()::doubt)));
    return TreeSweep.of(direct, first.get(), second.get(), window, findings, agenda);
  }

  private static Optional<TreeObjective> objective(DirectForm<?> direct, int index) {
    Expression terms = index == 0 ? direct.first() : direct.second();
    // Whole coefficients that are too large for a tree still lie on a grid, which must be kept.
    boolean offGrid = terms.size() > 0 && Grid.of(terms).step() == 0;
    return direct
        .multiples(index)
        .map(TreeObjective::onGrid)
        .or(() -> offGrid ? Optional.of(TreeObjective.offGrid(terms)) : Optional.empty());
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "A sweep needs at least one " + what + ", not " + count + ".");
    }
    return count;
  }
}
