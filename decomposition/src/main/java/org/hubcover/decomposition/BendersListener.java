package org.hubcover.decomposition;

/** Watches a loop. Calls never overlap. */
@FunctionalInterface
public interface BendersListener {
  /** Receives each iteration as it ends. */
  void iteration(Iteration iteration);

  /** Receives the result of each solve. */
  default void finished(BendersResult result) {}
}
