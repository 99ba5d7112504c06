package org.hubcover.solver;

/** The direction of an objective. */
public enum Sense {
  MINIMIZE,
  MAXIMIZE
}
