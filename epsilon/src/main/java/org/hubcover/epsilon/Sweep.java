package org.hubcover.epsilon;

import java.util.List;
import java.util.function.Consumer;
import org.hubcover.epsilon.internal.Findings;
import org.hubcover.epsilon.internal.Fineness;
import org.hubcover.epsilon.internal.Sampler;
import org.hubcover.epsilon.internal.Stepper;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The exact two-stage ε-constraint method: the best first objective within a limit, the best second
 * objective for that value, then a limit just under it. See Haimes, Lasdon and Wismer (1971), and
 * section 3.1 of Khosravian Ghadikolaei, Shahandeh Nookabadi and Moslehi (2019).
 *
 * <pre>{@code
 * Front<Plan> front = Sweep.of(problem).until(deadline).front();
 * }</pre>
 *
 * @param <D> the type of design
 */
public final class Sweep<D> {
  private final BiObjectiveProblem<D> problem;
  private Window window = Window.ALL;
  private Deadline deadline = Deadline.none();
  private Consumer<Step<D>> listener = step -> {};
  private @Nullable Consumer<MissingShare> onProgress;
  private List<Step<D>> known = List.of();

  private Sweep(BiObjectiveProblem<D> problem) {
    this.problem = problem;
  }

  /** Starts to set up a sweep. The caller closes the problem. */
  public static <D> Sweep<D> of(BiObjectiveProblem<D> problem) {
    return new Sweep<>(problem);
  }

  /** Keeps the sweep to a stretch of the front. */
  public Sweep<D> within(Window newWindow) {
    window = newWindow;
    return this;
  }

  /** Stops the sweep at a deadline, with what it has found. */
  public Sweep<D> until(Deadline newDeadline) {
    deadline = newDeadline;
    return this;
  }

  /** Tells a listener of each point as it is proven. */
  public Sweep<D> onStep(Consumer<Step<D>> newListener) {
    listener = newListener;
    return this;
  }

  /** Tells a listener, once a sample has both its ends, how much may still be missing. */
  public Sweep<D> onProgress(Consumer<MissingShare> newListener) {
    onProgress = newListener;
    return this;
  }

  /** Takes the steps of an earlier sweep of the same problem as done. */
  public Sweep<D> resuming(List<Step<D>> steps) {
    known = List.copyOf(steps);
    return this;
  }

  /** Returns every non-dominated point in the window. */
  public Front<D> front() {
    Stepper<D> stepper = stepper();
    double limit = window.ceiling();
    while (limit >= window.floor()) {
      Point<D> point = stepper.bestWithin(limit);
      if (point == null) {
        break;
      }
      limit = problem.tolerance().below(point.second());
    }
    return stepper.front(true).within(window);
  }

  /**
   * Returns at most {@code count} non-dominated points, spread over the front, with both ends. A
   * count of one gives the best point under the window's ceiling.
   */
  public Front<D> sample(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Ask for at least one point, not " + count + ".");
    }
    if (count > 1 && window.floor() > Double.NEGATIVE_INFINITY) {
      // No stage can find the lowest point above a floor, so that end takes the whole sweep.
      return front().spread(count);
    }
    Stepper<D> stepper = stepper();
    boolean exhausted = new Sampler<>(stepper, problem.tolerance()).sample(window.ceiling(), count);
    Front<D> found = stepper.front(exhausted).within(window);
    return count == 1 ? found : found.spread(count);
  }

  private Stepper<D> stepper() {
    Findings<D> findings = new Findings<>(window, listener, onProgress);
    findings.measureBy(Fineness.of(problem));
    return new Stepper<>(problem, deadline, known, findings);
  }
}
