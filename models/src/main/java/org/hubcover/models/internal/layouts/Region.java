package org.hubcover.models.internal.layouts;

import java.util.List;

/**
 * A part of the designs that the search has yet to settle. It never changes, so a stopped step can
 * be dropped and any thread may take it.
 *
 * @param <D> the model's type of design
 */
public interface Region<D> {
  /**
   * Takes one step. Each of its designs that still matters must be offered, or lie in a region that
   * is left to the probe. A step that meets the deadline may do anything, as it is not believed.
   */
  void explore(Probe<D> probe);

  /** Returns a time that all its designs exceed. */
  default double earliest() {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns a time that none of its designs exceeds. */
  default double latest() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns whether its next step looks for designs at length, and so needs fresh cutoffs. */
  default boolean isLongStep() {
    return false;
  }

  /** Returns its sites if it has proved hard enough for screening to leave it to a solver. */
  default List<Site> sitesIfHard() {
    return List.of();
  }
}
