package org.hubcover.epsilon;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.hubcover.epsilon.internal.segments.SegmentRequest;
import org.hubcover.epsilon.internal.segments.Tracer;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Finds the front of a linear or mixed-integer model with continuous variables in both objectives:
 * its line segments and its isolated points.
 *
 * <p>Fixed integer values leave a linear program, a <em>slice</em>, whose front is found by
 * weighted sums (Aneja and Nair, 1979). Each segment and each gap of the best slices so far is then
 * searched by one solve of the whole model, which proves it or gives a better slice.
 *
 * <pre>{@code
 * Front<Plan> front = SegmentSweep.of(formulation, solver, options).front();
 * }</pre>
 *
 * @param <D> the type of design
 */
public final class SegmentSweep<D> {
  private final Formulation<D> formulation;
  private final Solver solver;
  private final SolveOptions options;
  private Solver sliceSolver;
  private Window window = Window.ALL;
  private Consumer<Step<D>> listener = step -> {};
  private DoubleConsumer progress = share -> {};
  private @Nullable Consumer<MissingShare> missing;
  private int lanes = 16;
  private List<Step<D>> known = List.of();

  private SegmentSweep(Formulation<D> formulation, Solver solver, SolveOptions options) {
    this.formulation = formulation;
    this.solver = solver;
    this.options = options.withGap(0);
    sliceSolver = solver;
  }

  /**
   * Starts to set up a sweep, which stops at the options' deadline. It works on copies of the
   * model, so {@link Formulation#limitSecond} is not called.
   */
  public static <D> SegmentSweep<D> of(
      Formulation<D> formulation, Solver solver, SolveOptions options) {
    return new SegmentSweep<>(formulation, solver, options);
  }

  /** Gives the linear programs to another solver, at best one with warm re-solves. */
  public SegmentSweep<D> slicesOn(Solver linearSolver) {
    sliceSolver = linearSolver;
    return this;
  }

  /**
   * Searches at most this many segments and gaps at once, and not 16. Each search holds a copy of
   * the model, and they share the options' threads, on whose number nothing else depends. With 1,
   * the solver gets those threads.
   */
  public SegmentSweep<D> searches(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("A sweep needs at least one search, not " + count + ".");
    }
    lanes = count;
    return this;
  }

  /** Tells a listener, now and then, how much may still be missing. */
  public SegmentSweep<D> onMissing(Consumer<MissingShare> newListener) {
    missing = newListener;
    return this;
  }

  /** Keeps the sweep to a stretch of the front. A segment is cut where it leaves the window. */
  public SegmentSweep<D> within(Window newWindow) {
    window = newWindow;
    return this;
  }

  /** Tells a listener of each segment, and each gap above a point, as it is proven. */
  public SegmentSweep<D> onStep(Consumer<Step<D>> newListener) {
    listener = newListener;
    return this;
  }

  /** Tells a listener what share of the front's length so far is proven. */
  public SegmentSweep<D> onProgress(DoubleConsumer newListener) {
    progress = newListener;
    return this;
  }

  /**
   * Takes the steps of an earlier sweep of the same problem as done. A step is proven again unless
   * {@link Formulation#start} gives its design's value for every integer variable.
   */
  public SegmentSweep<D> resuming(List<Step<D>> steps) {
    known = List.copyOf(steps);
    return this;
  }

  /** Returns the ends of every segment in the window, and every isolated point. */
  public Front<D> front() {
    return trace(Tracer::front);
  }

  /**
   * Returns at most {@code count} non-dominated points, spread evenly along the front, with both
   * its ends. Lengths scale each objective by its range. A count of one gives the best first
   * objective.
   */
  public Front<D> sample(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("Ask for at least one point, not " + count + ".");
    }
    return trace(tracer -> tracer.sample(count));
  }

  private Front<D> trace(Function<Tracer<D>, Front<D>> work) {
    try (Tracer<D> tracer =
        new Tracer<>(
            new SegmentRequest<>(
                formulation,
                solver,
                sliceSolver,
                options,
                lanes,
                window,
                known,
                listener,
                progress,
                missing))) {
      return work.apply(tracer);
    }
  }
}
