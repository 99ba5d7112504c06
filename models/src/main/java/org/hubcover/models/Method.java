package org.hubcover.models;

import java.util.List;
import java.util.Optional;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;

/**
 * One way to solve one problem. It keeps nothing between calls.
 *
 * <p>At the run's deadline each call returns what it has, with honest claims of proof. A problem
 * that is too large for the method is refused at once with an {@link
 * org.hubcover.instances.InputException} that gives its size and a better method.
 *
 * @param <D> the model's type of design
 */
public interface Method<D> {
  /** Returns the name that {@code --method} takes. */
  String name();

  /** Returns whether the method runs on a solver. */
  boolean usesSolver();

  /** Returns false for a heuristic, which proves nothing. */
  default boolean isExact() {
    return true;
  }

  /** Returns whether the method ends early within {@link Run#gap}. */
  default boolean takesGap() {
    return false;
  }

  /**
   * Returns the name of the way in which {@link #pareto} splits its work into {@link Run#parts}, if
   * it does. Only parts of one name fit together, so any change to the split needs a new one.
   */
  default Optional<String> splitsWork() {
    return Optional.empty();
  }

  /** Returns the settings that the method reads. */
  default List<Setting> settings() {
    return List.of();
  }

  /** Returns the front in the run's window, or at most the run's number of points of it. */
  Front<D> pareto(Run<D> run);

  /** Returns one non-dominated design: the best first objective under the window's ceiling. */
  Front<D> solve(Run<D> run);

  /** Returns the best first objective under the window's ceiling, without the second stage. */
  Outcome<D> optimize(Run<D> run);
}
