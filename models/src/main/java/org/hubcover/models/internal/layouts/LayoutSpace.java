package org.hubcover.models.internal.layouts;

import java.util.List;
import java.util.function.Predicate;
import org.hubcover.models.spi.Sites;

/**
 * All the layouts of one instance, by hub set.
 *
 * @param <D> the model's type of design
 */
public interface LayoutSpace<D> {
  /** Returns the nodes that may be hubs, the most promising first. */
  int[] candidates();

  /** Returns the site rules. */
  Sites rules();

  /** Returns the number of hubs in a design. */
  int hubs();

  /** Returns the number of nodes. Items come in blocks of this size, and pair up within a block. */
  int nodes();

  /** Returns each item's flow. Heavy items are placed first. */
  double[] weights();

  /** Returns the number of layouts, or about that. */
  double size();

  /** Returns the sites of a design's layout. */
  List<Site> sites(D design);

  /** Returns a quick lower bound on the cost with these hubs: infinity if they cannot do. */
  double bound(int[] hubs, double timeLimit);

  /** Shows the visitor each layout of these hubs, until it returns false. */
  void forEachLayout(int[] hubs, double timeLimit, Predicate<Layout<D>> visitor);
}
