package org.hubcover.solver;

/** What a solver may offer beyond solving. Asking for one that it lacks is an error. */
public enum Capability {
  /** {@link Solution#dual} and {@link Solution#reducedCost} at the optimum of a linear program. */
  DUALS,
  /** {@link Solution#farkas} for an infeasible linear program. */
  FARKAS_RAYS,
  /** {@link SolveOptions#withLazyConstraints}. */
  LAZY_CONSTRAINTS,
  /** Solves any mix of integer and continuous variables, not only those that it can make whole. */
  MIXED_INTEGER
}
