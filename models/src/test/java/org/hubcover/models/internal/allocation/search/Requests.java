package org.hubcover.models.internal.allocation.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Quest;
import org.hubcover.solver.Deadline;

/** Checks what {@code search} answers to each kind of request, against the true front. */
public final class Requests {
  private static final double ROUNDING = 1e-9;

  private Requests() {}

  public static <D> void assertAll(Problem<D> problem, List<Point<D>> front, String what) {
    Method<D> search = problem.method("search");
    List<Step<D>> steps = new ArrayList<>();
    Front<D> whole =
        search.pareto(Run.<D>defaults().withThreads(1).withListener(onStep(steps::add)));
    Oracle.assertFront(problem, whole, front, what);
    assertThat(steps)
        .as(what)
        .extracting(Step::point)
        .containsExactlyInAnyOrderElementsOf(whole.points());
    for (Step<D> step : steps) {
      assertThat(whole.bestFirstWithin(step.limit())).as(what).isEqualTo(step.point().first());
    }
    assertThat(search.pareto(Run.<D>defaults().withThreads(3))).as(what).isEqualTo(whole);
    assertResumes(problem, steps, front, what + ", resumed");
    assertGoesOn(problem, front, what + ", bookmarked");
    assertWindow(problem, front, what + ", window");
    assertGap(search, front, what + ", gap");
    assertStopped(search, front, what + ", stopped");
  }

  private static <D> void assertResumes(
      Problem<D> problem, List<Step<D>> steps, List<Point<D>> front, String what) {
    List<Step<D>> known =
        IntStream.range(0, steps.size()).filter(at -> at % 3 > 0).mapToObj(steps::get).toList();
    List<Step<D>> fresh = new ArrayList<>();
    Run<D> run = Run.<D>defaults().withKnown(known).withListener(onStep(fresh::add));
    Oracle.assertFront(problem, problem.method("search").pareto(run), front, what);
    assertThat(fresh).as(what).hasSize(steps.size() - known.size());
  }

  /** Stops at every new step, and goes on from the steps and the bookmark. */
  private static <D> void assertGoesOn(Problem<D> problem, List<Point<D>> front, String what) {
    List<Step<D>> steps = new ArrayList<>();
    String[] bookmark = {""};
    Front<D> found;
    do {
      Deadline deadline = Deadline.none();
      Listener<D> keeper =
          new Listener<>() {
            @Override
            public void onStep(Step<D> step) {
              steps.add(step);
              deadline.cancel();
            }

            @Override
            public void onBookmark(String text) {
              bookmark[0] = text;
            }
          };
      found =
          problem
              .method("search")
              .pareto(
                  Run.<D>defaults()
                      .withDeadline(deadline)
                      .withListener(keeper)
                      .withKnown(steps)
                      .withBookmark(bookmark[0]));
      assertHonest(found, front, what);
      assertThat(found.complete() || !bookmark[0].isEmpty()).as(what).isTrue();
    } while (!found.complete());
    Oracle.assertFront(problem, found, front, what);
  }

  private static <D> void assertWindow(Problem<D> problem, List<Point<D>> front, String what) {
    if (!front.isEmpty()) {
      List<Point<D>> inside = front.subList(front.size() / 3, front.size() * 2 / 3 + 1);
      Window window =
          new Window(
              Tolerance.ROUNDING.below(inside.get(inside.size() - 1).second()),
              Tolerance.ROUNDING.above(inside.get(0).second()));
      Oracle.assertFront(
          problem,
          problem.method("search").pareto(Run.<D>defaults().withWindow(window)),
          inside,
          what);
    }
  }

  private static <D> void assertGap(Method<D> search, List<Point<D>> front, String what) {
    Run<D> run = Run.<D>defaults().withGap(0.1);
    Front<D> near = search.pareto(run);
    assertThat(near.ending())
        .as(what)
        .isEqualTo(front.isEmpty() ? Front.Ending.COMPLETE : Front.Ending.PARTIAL);
    for (Point<D> point : front) {
      double listed = near.bestFirstWithin(Tolerance.ROUNDING.above(point.second()));
      assertThat(0.9 * listed).as(what).isLessThanOrEqualTo(point.first() * (1 + ROUNDING));
    }
    for (Front<D> found : List.of(near, search.solve(run), search.pareto(run.withPoints(3)))) {
      assertHonest(found, front, what);
      for (Point<D> point : found.points()) {
        assertThat(boundAt(found, point.second()))
            .as(what)
            .isGreaterThanOrEqualTo(0.9 * point.first());
      }
    }
  }

  private static <D> void assertStopped(Method<D> search, List<Point<D>> front, String what) {
    Deadline deadline = Deadline.none();
    Run<D> run =
        Run.<D>defaults().withDeadline(deadline).withListener(onStep(step -> deadline.cancel()));
    assertHonest(search.pareto(run), front, what);
    Front<D> late = search.pareto(run.withPoints(3));
    assertHonest(late, front, what);
    assertThat(late.points()).as(what).noneMatch(Point::proven);
  }

  private static <D> void assertHonest(Front<D> found, List<Point<D>> front, String what) {
    for (Point<D> point : front) {
      assertThat(boundAt(found, point.second()))
          .as(what)
          .isLessThanOrEqualTo(point.first() * (1 + ROUNDING));
    }
    for (Point<D> point : found.points()) {
      if (point.proven()) {
        assertThat(front)
            .as(what)
            .anyMatch(
                other ->
                    Tolerance.ROUNDING.same(other.first(), point.first())
                        && Tolerance.ROUNDING.same(other.second(), point.second()));
      }
    }
  }

  private static double boundAt(Front<?> front, double time) {
    return front.bounds().stream()
        .filter(bound -> bound.limit() >= time)
        .mapToDouble(Bound::first)
        .max()
        .orElse(0);
  }

  private static <D> Listener<D> onStep(Consumer<Step<D>> action) {
    return new Listener<>() {
      @Override
      public void onStep(Step<D> step) {
        action.accept(step);
      }
    };
  }

  /**
   * Local search finds nearly all of a small front, which would hide a wrong bound. Here the tree
   * starts from every other point, and has to find the rest, taking the worst branch first.
   */
  public static <D> void assertTreeAlone(
      Reduction<D> reduction, List<Point<D>> front, String what) {
    AllocationTask task = reduction.tasks().apply(Double.POSITIVE_INFINITY);
    FoundDesigns found = new FoundDesigns(reduction, Quest.FRONT, Window.ALL, task.ceiling(), 0);
    for (int at = 1; at < front.size(); at += 2) {
      Point<D> point = front.get(at);
      found.keep(
          new Design(
              reduction.allocation().apply(point.design()).toArray(),
              point.first(),
              point.second()));
    }
    Diffusion diffusion = new Diffusion(new PairUpdate(task.size()), null, Deadline.none());
    Bounding bounding = new Bounding(found, Bounding.sizes(task), diffusion, Deadline.none());
    Deque<Subtree> open = new ArrayDeque<>();
    open.push(
        Subtree.root(
            Domains.toPossibleHubs(task),
            new TimeRange(TreeRun.UNDER_ALL, Double.POSITIVE_INFINITY)));
    for (int count = 1; !open.isEmpty(); count++) {
      Subtree next = count % 7 == 0 ? open.pop().withoutParent() : open.pop();
      bounding.expand(next).forEach(open::push);
    }
    assertThat(found.all()).as(what).hasSameSizeAs(front);
    for (int at = 0; at < front.size(); at++) {
      Design design = found.all().get(front.size() - 1 - at);
      assertThat(design.cost())
          .as(what)
          .isCloseTo(front.get(at).first(), withinPercentage(100 * ROUNDING));
      assertThat(design.time())
          .as(what)
          .isCloseTo(front.get(at).second(), withinPercentage(100 * ROUNDING));
    }
  }

  /** Asserts that after some sweeps no two shares add up to more than their pair's cost. */
  public static void assertSharesFit(Reduction<?> reduction, String what) {
    AllocationTask task = reduction.tasks().apply(Double.POSITIVE_INFINITY);
    CostSplit split = CostSplit.of(task, Domains.of(task), task.ceiling());
    double[][] belief = Arrays.stream(split.cost).map(double[]::clone).toArray(double[][]::new);
    for (int sweep = 0; sweep < 2; sweep++) {
      new Diffusion(new PairUpdate(task.size()), null, Deadline.none())
          .sweep(task.pairs(), split, belief, task.ceiling(), sweep - 1);
    }
    double excess = Double.NEGATIVE_INFINITY;
    int size = task.size();
    for (int pair = 0; pair < size * size; pair++) {
      int i = pair / size;
      int j = pair % size;
      for (int k = 0; k < size && j < i; k++) {
        for (int m = 0; m < size; m++) {
          excess =
              Math.max(
                  excess,
                  split.share(i, j, k) + split.share(j, i, m) - task.pairs().cost(i, k, j, m));
        }
      }
    }
    assertThat(excess).as(what).isBetween(-1e-13, 1e-13);
  }
}
