package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Run;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Quest;

/**
 * One tree for all points in a window.
 *
 * @param <D> the model's type of design
 */
final class WindowSearch<D> {
  /** Into how many ranges the window is cut at the start, each with a root of its own. */
  private static final int ROOTS = 8;

  private static final long NANOS_BETWEEN_BOOKMARKS = 2_000_000_000;
  private static final Tolerance ROUNDING = Tolerance.ROUNDING;

  private final TreeRun<D> search;
  private final Run<D> run;
  private final FoundDesigns found;
  private final SharedTree tree;

  /** Whether a point at the floor is dominated shows just under it. */
  private final double lowest;

  /** The times of the points that need no step, as they are known or have had theirs. */
  private final Set<Double> told = new HashSet<>();

  private long marked = System.nanoTime();

  WindowSearch(TreeRun<D> search) {
    this.search = search;
    run = search.run;
    Window window = run.window();
    lowest = Math.max(0, ROUNDING.below(window.floor()));
    run.known().forEach(step -> told.add(step.point().second()));
    found = search.begin(Quest.FRONT, window.ceiling());
    List<TimeRange> ranges = unknownRanges();
    Optional<TreeBookmark> earlier =
        run.bookmark().flatMap(text -> TreeBookmark.parse(text, search.domains));
    if (earlier.isPresent()) {
      earlier.get().allocations().forEach(found::offer);
      found.forgetUnexplored();
      tree = search.treeOf(found, earlier.get().openWithin(ranges));
      return;
    }
    if (!ranges.isEmpty()) {
      Scouting scouting = search.scouting(found);
      scouting.at(ranges.get(0).high(), null);
      scouting.downTo(lowest);
      scouting.around();
    }
    tree = search.tree(found, cut(ranges));
  }

  /** Returns the front, and tells the listener of each step as it is proven. */
  Front<D> prove() {
    tree.search(
        () -> {
          tell();
          leaveBookmark(NANOS_BETWEEN_BOOKMARKS);
        });
    tell();
    leaveBookmark(0);
    return front();
  }

  private void leaveBookmark(long nanosBetween) {
    if (run.bookmark().isPresent()
        && !tree.isDone()
        && System.nanoTime() - marked >= nanosBetween) {
      List<int[]> allocations = found.all().stream().map(Design::hubOf).distinct().toList();
      run.listener().onBookmark(new TreeBookmark(allocations, tree.open()).text());
      marked = System.nanoTime();
    }
  }

  /** Returns the designs and bounds that the roots alone give. */
  Front<D> sketch() {
    tree.boundRoots();
    return front();
  }

  private List<TimeRange> unknownRanges() {
    TimeRange all = new TimeRange(Math.nextDown(lowest), found.top());
    List<TimeRange> ranges = all.low() < all.high() ? List.of(all) : List.of();
    for (Step<D> step : run.known()) {
      TimeRange done = new TimeRange(ROUNDING.below(step.point().second()), step.limit());
      ranges = ranges.stream().flatMap(range -> range.without(done).stream()).toList();
    }
    return ranges;
  }

  /** Cuts at equal ratios between the ends that are known. */
  private List<TimeRange> cut(List<TimeRange> ranges) {
    List<Design> designs = found.all();
    if (designs.size() < 2 || ranges.isEmpty()) {
      return ranges;
    }
    double high = Math.min(ranges.get(0).high(), designs.get(designs.size() - 1).time());
    for (Step<D> step : run.known()) {
      // A resumed run keeps the first one's cuts, as narrower ranges would share less work.
      high = Math.max(high, step.point().second());
    }
    double low = Math.max(Math.max(lowest, designs.get(0).time()), high / 1000);
    List<TimeRange> cut = ranges;
    for (int root = 0; root <= ROOTS && low < high; root++) {
      double limit = ROUNDING.below(high * Math.pow(low / high, (double) root / ROOTS));
      TimeRange empty = new TimeRange(limit, limit);
      cut = cut.stream().flatMap(range -> range.without(empty).stream()).toList();
    }
    return cut;
  }

  private void tell() {
    List<Design> designs = found.all();
    double limit = found.top();
    for (int place = designs.size() - 1; place >= 0; place--) {
      Design design = designs.get(place);
      if (!told.contains(design.time()) && isProvenUpTo(design, limit)) {
        told.add(design.time());
        run.listener().onStep(new Step<>(limit, search.point(design).withProven(true)));
      }
      limit = ROUNDING.below(design.time());
    }
  }

  /** A design is on the front once the limits at it and just under it are settled. */
  private boolean isProvenUpTo(Design design, double limit) {
    return run.gap() == 0
        && design.time() >= run.window().floor()
        && tree.isDoneWithin(ROUNDING.below(design.time()), limit);
  }

  private Front<D> front() {
    List<Point<D>> points = new ArrayList<>();
    List<Bound> bounds = new ArrayList<>();
    List<Design> designs = found.all();
    double limit = found.top();
    for (int place = designs.size() - 1; place >= 0 && limit >= lowest; place--) {
      Design design = designs.get(place);
      boolean proven = told.contains(design.time()) || isProvenUpTo(design, design.time());
      points.add(search.point(design).withProven(proven));
      addBound(bounds, limit);
      addBound(bounds, Math.min(limit, ROUNDING.above(design.time())));
      limit = ROUNDING.below(design.time());
    }
    addBound(bounds, limit);
    Front<D> front = Front.of(points, Front.Ending.COMPLETE).within(run.window());
    if (tree.isDone() && (run.gap() == 0 || designs.isEmpty())) {
      return front;
    }
    return new Front<>(
        front.points(), tree.isDone() ? Front.Ending.PARTIAL : Front.Ending.STOPPED, bounds);
  }

  /** A bound holds for lower limits too, so one that is no higher than the last says nothing. */
  private void addBound(List<Bound> bounds, double limit) {
    if (limit < 0) {
      bounds.add(new Bound(limit, Double.POSITIVE_INFINITY));
    } else if (limit >= lowest) {
      double bound = search.bound(found, tree, limit);
      if (bounds.isEmpty() || bound > bounds.get(bounds.size() - 1).first()) {
        bounds.add(new Bound(limit, bound));
      }
    }
  }
}
