package org.hubcover.models.internal.allocation.search;

import org.hubcover.models.internal.allocation.Attempt;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Incumbent;
import org.hubcover.models.internal.allocation.Optimizer;
import org.hubcover.models.internal.allocation.Sizes;
import org.hubcover.models.internal.allocation.Task;
import org.hubcover.models.internal.allocation.search.Bounding.Branch;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Depth-first search that decides the hubs, and then the allocations. */
public final class BranchAndBound implements Optimizer {
  /** The most shares of pair costs to hold. Each level of the tree may keep a copy. */
  private static final long MOST_SHARES = 16_000_000;

  @Override
  public void checkSize(Task task, Domains domains) {
    Sizes.require(
        "search", task, task.size() * domains.count(), MOST_SHARES, "multipliers", "tabu");
  }

  @Override
  public double improve(Attempt attempt) {
    Incumbent incumbent = attempt.incumbent();
    Bounding bounding =
        new Bounding(attempt.task(), incumbent, incumbent::cutoff, attempt.deadline());
    return explore(bounding, bounding.root(attempt.domains()), attempt.deadline());
  }

  /** Returns a lower bound on what the deadline left unexplored. */
  private static double explore(Bounding bounding, @Nullable Branch first, Deadline deadline) {
    Branch branch = first;
    while (branch != null) {
      int node = branch.choice().node();
      int hub = branch.choice().hub();
      if (!deadline.isReached()) {
        explore(bounding, bounding.within(branch, branch.domains().with(node, hub)), deadline);
      }
      if (deadline.isReached()) {
        return branch.bound();
      }
      branch = bounding.within(branch, branch.domains().without(node, hub));
    }
    return PROVEN;
  }
}
