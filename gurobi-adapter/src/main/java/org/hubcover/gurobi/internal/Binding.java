package org.hubcover.gurobi.internal;

import org.hubcover.solver.spi.Engine;

/** Gurobi as the rest of the adapter sees it: without any of Gurobi's own types. */
public interface Binding {
  /** Returns the version of the jar. */
  String version();

  /** Checks out a licence and returns an empty model. */
  Engine open();
}
