package org.hubcover.models;

import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;

/**
 * Hears how a method is getting on. Calls may come from any thread, one at a time.
 *
 * @param <D> the model's type of design
 */
public interface Listener<D> {
  /** A point is proven, and is the best within the step's limit. Checkpoints are made of these. */
  default void onStep(Step<D> step) {}

  /**
   * The method has got further with a proof. A checkpoint keeps the latest text, and gives it back
   * as {@link Run#bookmark} when the same is asked again.
   */
  default void onBookmark(String text) {}

  /**
   * The method is at work, for a progress bar.
   *
   * @param fraction how much of this activity is done, from 0 to 1, or NaN if that is unknown
   */
  default void onProgress(String activity, double fraction) {}

  /**
   * An iteration of a decomposition has ended. Bounds are on the objective being minimised, and are
   * infinite until there is one.
   *
   * @param cuts how many cuts this iteration added
   */
  default void onIteration(
      double lower, double upper, int cuts, double masterSeconds, double subproblemSeconds) {}

  /**
   * Something other than the method has done part of its work, so the result must name it.
   *
   * @param helper a method and its part, such as {@code search (screening)}
   */
  default void onAssistance(String helper) {}

  /** There is something that the user should know, such as why a proof was withheld. */
  default void onNotice(String message) {}

  /**
   * The heap has run out, and the method is about to throw the {@link OutOfMemoryError} or return a
   * stopped front. Each part of the method that holds designs makes one such call.
   *
   * @param found feasible, unproven designs that would be lost, in no order and under any limit
   */
  default void onOutOfMemory(List<Point<D>> found) {}
}
