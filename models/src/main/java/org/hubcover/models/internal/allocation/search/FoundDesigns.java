package org.hubcover.models.internal.allocation.search;

import static org.hubcover.solver.spi.Tolerances.SEARCH_GAP;
import static org.hubcover.solver.spi.Tolerances.SOLVER_ERROR;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Allocation;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.spi.ParetoArchive;
import org.jspecify.annotations.Nullable;

/**
 * The designs found so far that no other beats, and the cutoffs that they set. One thread uses it.
 */
final class FoundDesigns implements CutoffSource {
  /** What is asked for. */
  enum Quest {
    /** The least cost at every limit. */
    FRONT,
    /** The least cost at the highest limit, and the least time for that cost. */
    POINT,
    /** Any design. */
    ANY
  }

  /** An allocation, with the values that it has under some limit. */
  record Design(int[] hubOf, double cost, double time) {}

  /** Costs this close are ties. Twice the gap is still finer than a front tells points apart. */
  private static final double TIE = 2 * SEARCH_GAP;

  private final Reduction<?> reduction;
  private final Quest quest;
  private final double floor;
  private final double top;
  private final double ceiling;
  private final double gap;
  private final List<Design> added = new ArrayList<>();
  private int explored;
  private ParetoArchive<Design> archive = ParetoArchive.withTolerance(Tolerance.ROUNDING::below);

  /**
   * Starts with no design.
   *
   * @param window the times of interest
   * @param ceiling a cost above that of every design
   * @param gap the share by which a design must be cheaper to be wanted, or 0
   */
  FoundDesigns(Reduction<?> reduction, Quest quest, Window window, double ceiling, double gap) {
    this.reduction = reduction;
    this.quest = quest;
    floor = window.floor();
    top = window.ceiling();
    this.ceiling = ceiling;
    this.gap = gap;
  }

  /** Returns the same designs, for another thread to add to. */
  FoundDesigns fork() {
    FoundDesigns fork = new FoundDesigns(reduction, quest, new Window(floor, top), ceiling, gap);
    fork.archive = archive;
    return fork;
  }

  /** Takes what was added to a fork. */
  void join(FoundDesigns fork) {
    fork.added.forEach(this::keep);
  }

  /** Keeps a feasible design unless another is as good, and returns whether it did. */
  boolean keep(Design design) {
    ParetoArchive<Design> before = archive;
    if (design.time() <= top) {
      archive = archive.with(design, design.cost(), design.time());
    }
    return archive != before;
  }

  /** Returns the designs from the fastest to the cheapest. */
  List<Design> all() {
    return archive.members();
  }

  /** Returns the cheapest design within a limit, where times that differ by rounding are one. */
  @Nullable Design bestWithin(double limit) {
    List<Design> all = archive.members();
    int count = archive.countWithin(limit);
    while (count < all.size() && Tolerance.ROUNDING.below(all.get(count).time()) < limit) {
      count++;
    }
    return count == 0 ? null : all.get(count - 1);
  }

  /** Returns whether no design that is known, or the highest limit, rules out these values. */
  boolean lacks(double cost, double time) {
    return time <= top && !archive.covers(cost, time);
  }

  /** Returns the next design that was offered here and is still unbeaten, if a front is wanted. */
  @Nullable Design nextUnexplored() {
    while (quest == Quest.FRONT && explored < added.size()) {
      Design design = added.get(explored++);
      if (design.time() >= floor && design.equals(bestWithin(design.time()))) {
        return design;
      }
    }
    return null;
  }

  void forgetUnexplored() {
    explored = added.size();
  }

  double top() {
    return top;
  }

  @Override
  public AllocationTask task(double limit) {
    return reduction.tasks().apply(limit);
  }

  @Override
  public double cutoff(double limit) {
    Design best = bestWithin(quest == Quest.FRONT ? limit : top);
    if (best == null) {
      return ceiling;
    }
    if (quest == Quest.POINT && gap == 0 && limit <= Tolerance.ROUNDING.below(best.time())) {
      return Tolerance.ROUNDING.above(best.cost());
    }
    // No cost is negative, so zero cannot be beaten.
    double cutoff = best.cost() * (1 - Math.max(TIE, gap * (1 - SOLVER_ERROR)));
    return quest == Quest.ANY || cutoff <= 0 ? Double.NEGATIVE_INFINITY : cutoff;
  }

  @Override
  public double cornerBelow(double limit) {
    Design best = bestWithin(quest == Quest.FRONT ? limit : top);
    double corner = best == null ? limit : Tolerance.ROUNDING.below(best.time());
    return corner < limit ? corner : Double.NEGATIVE_INFINITY;
  }

  @Override
  public boolean offer(int[] hubOf) {
    int[] own = hubOf.clone();
    return reduction
        .trace()
        .points(
            Allocation.of(own),
            top,
            (cost, time) -> {
              Design design = new Design(own, cost, time);
              if (keep(design)) {
                added.add(design);
              }
            });
  }
}
