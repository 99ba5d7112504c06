package org.hubcover.models.internal.allocation.search;

import java.util.List;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Allocation;
import org.hubcover.models.Run;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.internal.allocation.Sizes;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Quest;
import org.hubcover.solver.spi.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one run share: the threads, and the designs that earlier ones found.
 *
 * @param <D> the model's type of design
 */
final class TreeRun<D> implements AutoCloseable {
  /** The low end of a range that holds every limit. No time is negative. */
  static final double UNDER_ALL = -Double.MIN_VALUE;

  final Run<D> run;
  final Domains domains;

  private final Reduction<D> reduction;
  private final double ceiling;
  private final double[] size;
  private final long mostShares;
  private final WorkerPool<PairUpdate> pool;

  /** Every design that a search has kept, unless another beats it. */
  private final FoundDesigns met;

  private @Nullable FoundDesigns latest;

  /** Refuses a network whose bounds would not fit a heap of so many bytes. */
  TreeRun(Reduction<D> reduction, Run<D> run, long heap) {
    this.reduction = reduction;
    this.run = run;
    AllocationTask task = reduction.tasks().apply(Math.max(0, run.window().ceiling()));
    domains = Domains.toPossibleHubs(task);
    Sizes.requireSearch(task, domains, heap);
    mostShares = Sizes.mostShares(heap);
    ceiling = task.ceiling();
    size = Bounding.sizes(task);
    pool = new WorkerPool<>(run.threads(), () -> new PairUpdate(task.size()));
    met = new FoundDesigns(reduction, Quest.FRONT, run.window(), ceiling, run.gap());
    for (Step<D> step : run.known()) {
      Point<D> point = step.point();
      int[] hubOf = reduction.allocation().apply(point.design()).toArray();
      met.keep(new Design(hubOf, point.first(), point.second()));
    }
  }

  /** Returns the designs met so far within a limit, for a new search to add to. */
  FoundDesigns begin(Quest quest, double top) {
    collect();
    FoundDesigns found =
        new FoundDesigns(
            reduction, quest, new Window(run.window().floor(), top), ceiling, run.gap());
    met.all().forEach(found::keep);
    latest = found;
    return found;
  }

  /** Returns the designs met so far, with those of the latest search. */
  FoundDesigns collect() {
    if (latest != null) {
      latest.all().forEach(met::keep);
    }
    return met;
  }

  Scouting scouting(FoundDesigns found) {
    return new Scouting(found, domains, run.deadline());
  }

  SharedTree tree(FoundDesigns found, List<TimeRange> ranges) {
    return treeOf(found, ranges.stream().map(range -> Subtree.root(domains, range)).toList());
  }

  SharedTree treeOf(FoundDesigns found, List<Subtree> roots) {
    return new SharedTree(found, roots, pool, size, mostShares, run.deadline());
  }

  /** Returns a lower bound on every design within a limit that a tree was asked about. */
  double bound(FoundDesigns found, SharedTree tree, double limit) {
    double cutoff =
        found.bestWithin(limit) == null ? Double.POSITIVE_INFINITY : found.cutoff(limit);
    return Math.max(0, Math.min(cutoff, tree.boundWithin(limit)));
  }

  /** Returns a design's point, with the evaluator's values. */
  Point<D> point(Design design) {
    return reduction.judge().point(Allocation.of(design.hubOf()), design.time()).orElseThrow();
  }

  @Override
  public void close() {
    pool.close();
  }
}
