package org.hubcover.models.internal;

import org.hubcover.solver.spi.ForwardingSolver;

/** A model's own changes to how a solver's sessions solve. */
public interface SolverWrapper extends ForwardingSolver {}
