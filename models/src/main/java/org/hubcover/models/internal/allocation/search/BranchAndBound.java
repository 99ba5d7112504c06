package org.hubcover.models.internal.allocation.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Attempt;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Propagation;
import org.hubcover.models.internal.allocation.TaskOptimizer;
import org.jspecify.annotations.Nullable;

/** The search for one task, on one thread, as a help to the methods on a solver. */
public final class BranchAndBound implements TaskOptimizer {
  /**
   * With more nodes undecided, branching on finds good designs sooner than a solver proves poor
   * ones.
   */
  private static final int MOST_HANDED_OVER = 25;

  private final @Nullable ToDoubleFunction<Domains> allocator;

  /** Returns the search that needs nothing else. */
  public BranchAndBound() {
    allocator = null;
  }

  /**
   * Returns a search over hubs alone. Each set of hubs that its bounds cannot rule out goes to the
   * allocator, which does for those domains what {@link TaskOptimizer#improve} promises.
   */
  public BranchAndBound(ToDoubleFunction<Domains> allocator) {
    this.allocator = allocator;
  }

  @Override
  public double improve(Attempt attempt) {
    AllocationTask task = attempt.task();
    double limit = attempt.timeLimit();
    Diffusion diffusion = new Diffusion(new PairUpdate(task.size()), null, attempt.deadline());
    Bounding bounding =
        new Bounding(new OneTask(attempt), Bounding.sizes(task), diffusion, attempt.deadline());
    Deque<Subtree> open = new ArrayDeque<>();
    open.push(Subtree.root(attempt.domains(), TimeRange.at(limit)));
    double left = PROVEN;
    do {
      Subtree subtree = open.pop();
      List<Subtree> parts = bounding.expand(subtree);
      Domains all = subtree.domains().copy();
      if (allocator != null && !parts.isEmpty() && suitsAllocator(task, all)) {
        left = Math.min(left, Math.max(parts.get(0).known(), allocator.applyAsDouble(all)));
      } else {
        for (int place = parts.size() - 1; place >= 0; place--) {
          open.push(parts.get(place));
        }
      }
    } while (!open.isEmpty() && !attempt.deadline().isReached());
    return open.stream().mapToDouble(Subtree::known).reduce(left, Math::min);
  }

  private static boolean suitsAllocator(AllocationTask task, Domains domains) {
    return Propagation.narrow(task, domains)
        && Arrays.stream(domains.candidates()).allMatch(domains::isOpen)
        && IntStream.range(0, task.size()).filter(node -> !domains.isFixed(node)).count()
            <= MOST_HANDED_OVER;
  }

  private record OneTask(Attempt attempt) implements CutoffSource {
    @Override
    public AllocationTask task(double limit) {
      return attempt.task();
    }

    @Override
    public double cutoff(double limit) {
      return attempt.incumbent().cutoff();
    }

    @Override
    public double cornerBelow(double limit) {
      return Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean offer(int[] hubOf) {
      return attempt.incumbent().offer(hubOf);
    }
  }
}
