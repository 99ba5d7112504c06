package org.hubcover.models.internal.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/** Holds each way of asking the search against a front that is known. */
public final class SearchClaims<D> {
  private static final double GAP = 0.1;

  private final Problem<D> problem;
  private final Method<D> search;
  private final CostTimeFront expected;
  private final List<double[]> points;
  private final String what;
  private final Run<D> run = Run.<D>defaults().withThreads(1);

  public SearchClaims(Problem<D> problem, CostTimeFront expected, String what) {
    this.problem = problem;
    this.expected = expected;
    this.what = what;
    search = problem.method("search");
    points = expected.points();
  }

  public void assertAll() {
    List<Step<D>> steps = new ArrayList<>();
    Front<D> whole = search.pareto(run.withListener(into(steps)));
    expected.assertIs(whole, problem, what);
    assertThat(steps.stream().map(Step::point)).as(what).isEqualTo(whole.points());
    assertThat(search.pareto(run.withThreads(3))).as(what).isEqualTo(whole);
    if (!points.isEmpty()) {
      assertResumes(steps);
      assertWindow();
      assertSample();
      assertGap();
      assertSketch(whole);
      IntStream.of(1, 2, 4).forEach(this::assertStopsHonestly);
    }
  }

  private void assertResumes(List<Step<D>> steps) {
    List<Step<D>> some =
        IntStream.range(0, steps.size()).filter(at -> at % 3 != 1).mapToObj(steps::get).toList();
    List<Step<D>> fresh = new ArrayList<>();
    expected.assertIs(search.pareto(run.withKnown(some).withListener(into(fresh))), problem, what);
    assertThat(fresh).as(what).hasSize(steps.size() - some.size());
  }

  private void assertWindow() {
    Window window =
        new Window(
            points.get(2 * points.size() / 3)[1] * (1 - 1e-12),
            points.get(points.size() / 3)[1] * (1 + 1e-12));
    CostTimeFront inside = new CostTimeFront();
    points.stream()
        .filter(point -> window.contains(point[1]))
        .forEach(point -> inside.offer(point[0], point[1]));
    inside.assertIs(search.pareto(run.withWindow(window)), problem, what);
  }

  private void assertSample() {
    List<Point<D>> sample = search.pareto(run.withPoints(3)).points();
    assertThat(sample).as(what).hasSize(Math.min(3, points.size())).allMatch(Point::proven);
    sample.forEach(this::assertOnFront);
    assertThat(sample.get(0).first()).isCloseTo(points.get(0)[0], within(1e-9 * points.get(0)[0]));
    double fastest = points.get(points.size() - 1)[1];
    assertThat(sample.get(sample.size() - 1).second()).isCloseTo(fastest, within(1e-9 * fastest));
  }

  private void assertGap() {
    Front<D> front = search.pareto(run.withGap(GAP));
    for (double[] point : points) {
      assertThat(front.bestFirstWithin(point[1] * (1 + 1e-10)) * (1 - GAP))
          .as(what)
          .isLessThanOrEqualTo(point[0] * (1 + 1e-10));
    }
    for (Front<D> each :
        List.of(
            front, search.pareto(run.withGap(GAP).withPoints(3)), search.solve(run.withGap(GAP)))) {
      assertThat(each.ending()).as(what).isEqualTo(Front.Ending.PARTIAL);
      assertThat(each.points()).as(what).isNotEmpty().noneMatch(Point::proven);
      assertThat(each.bounds()).as(what).isNotEmpty();
      assertHonest(each);
    }
  }

  private void assertSketch(Front<D> whole) {
    Scout<D> scout = new Scout<>(((LayoutMethod<D>) search).space().get(), run);
    scout.look(
        List.of(whole.points().get(0).withProven(false)),
        Double.POSITIVE_INFINITY,
        Deadline.none());
    Front<D> sketch = Front.of(scout.found(), Front.Ending.STOPPED).withBounds(scout.bounds());
    assertHonest(sketch);
    for (double[] point : points) {
      assertThat(0.85 * sketch.bestFirstWithin(point[1] * (1 + 1e-10)))
          .as(what)
          .isLessThanOrEqualTo(point[0]);
      assertThat(sketch.bounds())
          .as(what)
          .anyMatch(
              bound -> bound.limit() >= point[1] * (1 - 1e-10) && bound.first() >= 0.85 * point[0]);
    }
  }

  private void assertStopsHonestly(int rounds) {
    Deadline deadline = Deadline.none();
    Listener<D> stopper =
        new Listener<>() {
          private int heard;

          @Override
          public void onProgress(String activity, double fraction) {
            if (++heard == rounds) {
              deadline.cancel();
            }
          }
        };
    Front<D> front = search.pareto(run.withDeadline(deadline).withListener(stopper));
    if (front.complete()) {
      expected.assertIs(front, problem, what);
    }
    assertHonest(front);
  }

  private void assertHonest(Front<D> front) {
    front.points().stream().filter(Point::proven).forEach(this::assertOnFront);
    for (Bound bound : front.bounds()) {
      assertThat(points)
          .as(what + ", " + bound)
          .noneMatch(point -> point[1] <= bound.limit() && point[0] * (1 + 1e-10) < bound.first());
    }
  }

  private void assertOnFront(Point<D> found) {
    assertThat(points)
        .as(what)
        .anyMatch(
            point ->
                Math.abs(point[0] - found.first()) <= 1e-9 * point[0]
                    && Math.abs(point[1] - found.second()) <= 1e-9 * point[1]);
  }

  private Listener<D> into(List<Step<D>> steps) {
    return new Listener<>() {
      @Override
      public void onStep(Step<D> step) {
        steps.add(step);
      }
    };
  }
}
