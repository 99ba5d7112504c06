package org.hubcover.models.internal.allocation.search;

import java.util.function.ToDoubleFunction;
import org.hubcover.models.internal.allocation.Attempt;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Optimizer;
import org.hubcover.models.internal.allocation.Sizes;
import org.hubcover.models.internal.allocation.Task;
import org.hubcover.models.internal.allocation.search.Bounding.Branch;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Depth-first search that decides the hubs, and then the allocations. */
public final class BranchAndBound implements Optimizer {
  private final @Nullable ToDoubleFunction<Domains> allocator;

  /** Returns the search that needs nothing else. */
  public BranchAndBound() {
    allocator = null;
  }

  /**
   * Returns a search over hubs alone. Each set of hubs that its bounds cannot rule out goes to the
   * allocator, which does for those domains what {@link Optimizer#improve} promises.
   */
  public BranchAndBound(ToDoubleFunction<Domains> allocator) {
    this.allocator = allocator;
  }

  @Override
  public void checkSize(Task task, Domains domains) {
    Sizes.requireBounds("search", task, domains);
  }

  @Override
  public double improve(Attempt attempt) {
    Bounding bounding = new Bounding(attempt.task(), attempt.incumbent(), attempt.deadline());
    return explore(bounding, bounding.root(attempt.domains()), attempt.deadline());
  }

  /** Returns a lower bound on what is left unexplored. */
  private double explore(Bounding bounding, @Nullable Branch first, Deadline deadline) {
    double left = PROVEN;
    Branch branch = first;
    while (branch != null) {
      int node = branch.choice().node();
      int hub = branch.choice().hub();
      if (deadline.isReached()) {
        return Math.min(left, branch.bound());
      }
      if (allocator != null && node != hub) {
        return Math.min(left, Math.max(branch.bound(), allocator.applyAsDouble(branch.domains())));
      }
      left =
          Math.min(
              left,
              explore(
                  bounding, bounding.within(branch, branch.domains().with(node, hub)), deadline));
      if (deadline.isReached()) {
        return Math.min(left, branch.bound());
      }
      branch = bounding.within(branch, branch.domains().without(node, hub));
    }
    return left;
  }
}
