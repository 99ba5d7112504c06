package org.hubcover.heuristics.internal.search;

/** A heuristic. Its answer is the search's archive, which sees every design that is scored. */
@FunctionalInterface
public interface Algorithm {
  /** Works until the search is over. */
  void run(Search search);
}
