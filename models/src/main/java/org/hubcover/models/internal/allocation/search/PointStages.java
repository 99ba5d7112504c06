package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Quest;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Both stages of the ε-constraint method for single points. One search does both: its cutoff is
 * just over the best cost for designs that are faster than the best.
 *
 * @param <D> the model's type of design
 */
final class PointStages<D> implements BiObjectiveProblem<D> {
  private final TreeRun<D> search;
  private final List<Bound> bounds = new ArrayList<>();

  /** Whether the last first stage settled the second too. */
  private boolean settled;

  PointStages(TreeRun<D> search) {
    this.search = search;
  }

  /** Returns a bound for each limit that was searched. */
  List<Bound> bounds() {
    return bounds;
  }

  @Override
  public double leastSecond() {
    return 0;
  }

  @Override
  public Outcome<D> minimizeFirst(double limit, Deadline deadline) {
    return cheapest(new TimeRange(TreeRun.UNDER_ALL, limit));
  }

  /** Minimises cost at the range's highest limit, and the time for that cost within the range. */
  Outcome<D> cheapest(TimeRange range) {
    double limit = range.high();
    FoundDesigns found = begin(Quest.POINT, limit);
    SharedTree tree = search.tree(found, List.of(range));
    tree.search(() -> {});
    settled = tree.isDone();
    Design best = found.bestWithin(limit);
    Point<D> point = best == null ? null : search.point(best);
    double bound = search.bound(found, tree, limit);
    bounds.add(new Bound(limit, bound));
    if (!tree.isDoneWithin(limit, limit)) {
      return Outcome.stopped(point, bound);
    }
    return point == null ? Outcome.infeasible() : Outcome.optimal(point, point.first());
  }

  /** A finite limit on cost is that of the first stage just before. */
  @Override
  public Outcome<D> minimizeSecond(double costLimit, @Nullable Point<D> start, Deadline deadline) {
    Point<D> best = Objects.requireNonNull(start);
    if (costLimit < Double.POSITIVE_INFINITY) {
      return settled ? Outcome.optimal(best, best.second()) : Outcome.stopped(best, 0);
    }
    FoundDesigns met = search.begin(Quest.FRONT, best.second());
    search.scouting(met).downTo(0);
    best = met.all().isEmpty() ? best : search.point(met.all().get(0));
    double tooLow = 0;
    for (int round = 0; ; round++) {
      double justUnder = tolerance().below(best.second());
      // Halving the range passes over most of the times between.
      double limit = round % 3 == 0 ? justUnder : Math.min(justUnder, (tooLow + justUnder) / 2);
      if (limit < 0) {
        return Outcome.optimal(best, best.second());
      }
      FoundDesigns found = begin(Quest.ANY, limit);
      SharedTree tree = search.tree(found, List.of(TimeRange.at(limit)));
      tree.search(() -> {});
      if (!found.all().isEmpty()) {
        best = search.point(found.all().get(0));
      } else if (!tree.isDone()) {
        return Outcome.stopped(best, tooLow);
      } else if (limit < justUnder) {
        tooLow = limit;
      } else {
        bounds.add(new Bound(limit, Double.POSITIVE_INFINITY));
        return Outcome.optimal(best, best.second());
      }
    }
  }

  /** Starts from the designs on either side of a limit. */
  private FoundDesigns begin(Quest quest, double limit) {
    Design over =
        search.collect().all().stream().filter(d -> d.time() > limit).findFirst().orElse(null);
    FoundDesigns found = search.begin(quest, limit);
    Design under = found.bestWithin(limit);
    Scouting scouting = search.scouting(found);
    if (under != null) {
      scouting.at(limit, under);
    }
    if (over != null) {
      scouting.at(limit, over);
    }
    if (found.all().isEmpty() && (over == null || quest != Quest.ANY)) {
      scouting.at(limit, null);
    }
    return found;
  }
}
