package org.hubcover.models.internal.multiperiod.milp;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.function.Supplier;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Abandons a model that is still being built at the deadline. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutOfTime() {
    super(null, null, false, false);
  }

  public static void check(Deadline deadline) {
    if (deadline.isReached()) {
      throw new OutOfTime();
    }
  }

  /**
   * Returns the stages that {@code build} makes or, if it runs out of time, ones that find nothing.
   */
  public static <D> BiObjectiveProblem<D> orStopped(Supplier<BiObjectiveProblem<D>> build) {
    try {
      return build.get();
    } catch (OutOfTime e) {
      return new BiObjectiveProblem<>() {
        @Override
        public Outcome<D> minimizeFirst(double secondLimit, Deadline deadline) {
          return Outcome.stopped(null, NEGATIVE_INFINITY);
        }

        @Override
        public Outcome<D> minimizeSecond(
            double firstLimit, @Nullable Point<D> start, Deadline deadline) {
          return Outcome.stopped(start, NEGATIVE_INFINITY);
        }
      };
    }
  }
}
