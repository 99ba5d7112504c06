package org.hubcover.heuristics.internal.algorithms;

import java.util.List;
import java.util.stream.Stream;
import org.hubcover.heuristics.internal.search.Algorithm;
import org.hubcover.heuristics.internal.search.Search;

/**
 * Tabu search over hub sets, after Karimi, Bashiri and Nickel (2016), section 4, doi
 * 10.5829/idosi.ije.2016.29.06c.09. Several independent walks run side by side.
 *
 * @param wholeFront whether each restart aims at another part of the front, and not at one design
 */
public record Tabu(boolean wholeFront) implements Algorithm {
  /** Fixed, so that results do not depend on the number of threads. */
  private static final int WALKS = 4;

  @Override
  public void run(Search search) {
    List<TabuWalk> walks =
        Stream.generate(() -> new TabuWalk(search, wholeFront)).limit(WALKS).toList();
    while (!search.isOver()) {
      search.batch(walks, TabuWalk::advance);
    }
  }
}
