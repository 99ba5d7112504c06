package org.hubcover.models.internal.layouts;

import java.util.List;
import org.hubcover.epsilon.Point;
import org.jspecify.annotations.Nullable;

/**
 * All the designs of one instance. A layout is a set of hubs with what is built at them.
 *
 * @param <D> the model's type of design
 */
public interface LayoutSpace<D> {
  /** Returns the region of all designs. */
  Region<D> root();

  /** Returns the number of hubs in a design. */
  int hubs();

  /** Returns how many allocations a design makes. */
  int items();

  /** Returns the number of sets of candidates that hold the required hubs. */
  double hubSets();

  /** Returns the number of layouts, or about that. */
  double size();

  /** Returns the sites of a design's layout. */
  List<Site> sites(D design);

  /** Returns a design with the evaluator's values, or null if the evaluator rejects it. */
  @Nullable Point<D> judge(D design);
}
