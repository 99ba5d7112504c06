package org.hubcover.solver;

/** How a solve ended. */
public enum Status {
  /** The values are proven optimal, within the gap that was asked for. */
  OPTIMAL,
  /** The values are feasible, but a limit stopped the proof. */
  FEASIBLE,
  /** A limit was reached before anything was found. This says nothing about feasibility. */
  NO_SOLUTION,
  /** It is proven that no values meet the constraints. */
  INFEASIBLE,
  /** The model is feasible, and its objective improves without end. */
  UNBOUNDED
}
