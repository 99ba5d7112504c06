package org.hubcover.decomposition;

/** A change to the classical loop. Each works alone and with any of the others. */
public enum Technique {
  /** One optimality cut for each subproblem in place of their sum (Birge and Louveaux 1988). */
  MULTI_CUT,
  /**
   * Of the cuts that are tight at the master's point, the one that is highest at the core point
   * (Magnanti and Wong 1981, doi 10.1287/opre.29.3.464).
   */
  PARETO_CUTS,
  /**
   * Cuts made between the master's point and a centre that trails it (Ben-Ameur and Neto 2007, doi
   * 10.1002/net.20137).
   */
  IN_OUT,
  /** Cuts from the master's LP relaxation before any integer solve (McDaniel and Devine 1977). */
  WARM_UP,
  /** Subproblems on as many threads as the solve may use. The results do not change. */
  PARALLEL,
  /** One branch-and-bound tree with the cuts as lazy constraints, if the solver has those. */
  SINGLE_TREE
}
