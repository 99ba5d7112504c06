package org.hubcover.models.internal.allocation;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Allocation;

/**
 * How a model's problem comes down to single-allocation tasks.
 *
 * @param tasks the task for each hard limit on time, which may be infinite
 * @param judge the way back from a task's answer
 * @param trace all the points of an allocation
 * @param allocation the allocation of a design
 * @param <D> the model's type of design
 */
public record Reduction<D>(
    DoubleFunction<AllocationTask> tasks,
    Judge<D> judge,
    Trace trace,
    Function<D, Allocation> allocation) {
  /** Takes the values of a point. */
  public interface Values {
    void accept(double cost, double time);
  }

  /** The points that an allocation has under the limits on time. Any thread may ask. */
  public interface Trace {
    /** Gives those within a limit, the slowest first, and returns whether there are any. */
    boolean points(Allocation allocation, double timeLimit, Values sink);
  }

  /**
   * The model's evaluator.
   *
   * @param <D> the model's type of design
   */
  public interface Judge<D> {
    /** Returns the point of an allocation within a limit on time, if it is feasible there. */
    Optional<Point<D>> point(Allocation allocation, double timeLimit);
  }
}
