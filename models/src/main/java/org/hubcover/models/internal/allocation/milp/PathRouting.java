package org.hubcover.models.internal.allocation.milp;

import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.solver.Deadline;

/** The path formulation, which suits any pair costs and whose variables may all be binary. */
public final class PathRouting implements Routing {
  @Override
  public long size(Domains domains) {
    return PathVariables.count(domains);
  }

  @Override
  public Routes add(AllocationVariables allocation, double timeLimit, Deadline deadline) {
    return PathVariables.tiedToBothEnds(allocation, deadline).routes();
  }
}
