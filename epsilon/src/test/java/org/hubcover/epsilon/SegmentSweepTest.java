package org.hubcover.epsilon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.ortools.HighsSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SegmentSweepTest {
  private static final Solver HIGHS = new HighsSolver();
  private static final int MODELS = Integer.getInteger("hubcover.segmentModels", 10);

  private static final Mixer<List<Double>> MIXER =
      new Mixer<>() {
        @Override
        public List<Double> between(List<Double> from, List<Double> to, double share) {
          return IntStream.range(0, from.size())
              .mapToObj(k -> from.get(k) + share * (to.get(k) - from.get(k)))
              .toList();
        }

        @Override
        public boolean mixAlike(List<Double> one, List<Double> other) {
          return IntStream.range(0, one.size())
              .allMatch(k -> Math.abs(one.get(k) - other.get(k)) < 1e-7);
        }
      };

  static Stream<Solver> solvers() {
    return Stream.of(new ScipSolver(), HIGHS);
  }

  @Test
  void segmentsThatCrossEachEndAtTheCrossing() {
    assertThat(drawn(shape(0, 8, 4, 0), shape(0, 6, 6, 0))).isEqualTo("[0,6]-[2,4] [2,4]-[4,0]");
  }

  @Test
  void aPointUnderASegmentLeavesTwoOpenEnds() {
    assertThat(drawn(shape(0, 8, 8, 0), shape(3, 3))).isEqualTo("[0,8]-(3,5) [3,3] (5,3)-[8,0]");
  }

  @Test
  void whatOnlyTouchesASegmentLeavesItWhole() {
    assertThat(drawn(shape(0, 8, 8, 0), shape(4, 4), shape(2, 8, 3, 5, 8, 2)))
        .isEqualTo("[0,8]-[8,0]");
  }

  @Test
  void collinearSegmentsAreListedOnce() {
    assertThat(drawn(shape(2, 6, 4, 4), shape(0, 8, 3, 5, 8, 0), shape(0, 8, 1, 7)))
        .isEqualTo("[0,8]-[8,0]");
    assertThat(drawn(shape(0, 8, 4, 4), shape(4, 4, 8, 0))).isEqualTo("[0,8]-[4,4] [4,4]-[8,0]");
  }

  @Test
  void anEndThatIsOnlyWeaklyDominatedIsOpen() {
    assertThat(drawn(shape(0, 8, 2, 6), shape(2, 4, 4, 2), shape(6, 2, 8, 0)))
        .isEqualTo("[0,8]-(2,6) [2,4]-[4,2] (6,2)-[8,0]");
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void frontsAreThoseOfBruteForce(Solver solver) {
    for (int seed = 0; seed < MODELS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      for (SlicedModel model :
          List.of(SlicedModel.onAGrid(random), SlicedModel.withRows(random, seed % 4))) {
        if (seed % 3 == 2) {
          model.scaled(
              Math.pow(10, random.nextInt(-4, 7)),
              Math.pow(10, random.nextInt(-4, 7)),
              random.nextInt(3));
        }
        assertIsTheFront("seed " + seed, model, sweep(model, solver).front());
      }
    }
  }

  @Test
  void aSliceThatSlipsIntoAZoneIsRuledOut() {
    // An integer counts up to 2, and a solver that loosens every limit finds its designs again.
    SlicedModel model = SlicedModel.withRows(new SplittableRandom(173), 3);
    AtomicInteger exclusions = new AtomicInteger();
    Solver loose =
        new Meddling(
            (solved, solution) -> {
              List<Row> limits =
                  solved.rows().stream().filter(row -> row.name().endsWith("_limit")).toList();
              List<Double> uppers = limits.stream().map(solved::upper).toList();
              limits.forEach(
                  row -> solved.setBounds(row, Double.NEGATIVE_INFINITY, solved.upper(row) + 1e-4));
              Solution slipped = new ScipSolver().solve(solved, SolveOptions.defaults());
              limits.forEach(
                  row ->
                      solved.setBounds(
                          row, Double.NEGATIVE_INFINITY, uppers.get(limits.indexOf(row))));
              exclusions.set(
                  (int)
                      solved.rows().stream()
                          .filter(row -> row.name().equals("other_slice"))
                          .count());
              return slipped;
            });

    assertIsTheFront("loose", model, sweep(model, loose).slicesOn(HIGHS).front());
    assertThat(exclusions).hasPositiveValue();
  }

  @ParameterizedTest
  @ValueSource(ints = {72, 173, 331, 467, 599})
  void endsThatAreAllButFeasibleMisleadNoSearch(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SlicedModel model = SlicedModel.withRows(random, 3);
    if (seed % 3 == 2) {
      model.scaled(Math.pow(10, random.nextInt(-4, 7)), Math.pow(10, random.nextInt(-4, 7)), 2);
    }
    assertIsTheFront("seed " + seed, model, sweep(model, HIGHS).front());
  }

  @Test
  void windowsJoinToTheWholeFront() {
    for (int seed = 0; seed < MODELS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SlicedModel model = SlicedModel.onAGrid(random);
      double cut = random.nextInt(2, 14) / 2.0;
      List<Front<List<Double>>> parts =
          Stream.of(new Window(cut, Double.POSITIVE_INFINITY), Window.upTo(cut))
              .map(window -> sweep(model, HIGHS).within(window).front())
              .toList();

      assertThat(parts).allMatch(Front::complete);
      assertThat(parts.get(0).points()).allMatch(point -> point.second() >= cut - 1e-9);
      assertThat(parts.get(1).points()).allMatch(point -> point.second() <= cut + 1e-9);
      assertIsTheFront("seed " + seed, model, Front.union(parts, Front.Ending.COMPLETE, MIXER));
    }
  }

  @Test
  void aStoppedSweepClaimsOnlyWhatHoldsAndResumesWithFewerSolves() {
    for (int seed = 0; seed < MODELS / 3; seed++) {
      SlicedModel model = SlicedModel.withRows(new SplittableRandom(seed), 2);
      for (int allowed = 1; allowed < 40; allowed += 6) {
        Deadline deadline = Deadline.none();
        AtomicInteger left = new AtomicInteger(allowed);
        Solver stopping =
            new Meddling(
                (solved, solution) -> {
                  if (left.decrementAndGet() == 0) {
                    deadline.cancel();
                  }
                  return solution;
                });
        List<Step<List<Double>>> steps = new ArrayList<>();
        Front<List<Double>> part =
            SegmentSweep.of(model, stopping, SolveOptions.defaults().withDeadline(deadline))
                .onStep(steps::add)
                .front();

        if (part.complete()) {
          assertIsTheFront("seed " + seed, model, part);
        }
        assertThat(part.bounds())
            .allMatch(bound -> model.bestFirstWithin(bound.limit()) >= bound.first() - 1e-7);
        assertThat(part.points()).filteredOn(Point::proven).noneMatch(p -> isDominated(model, p));
        assertIsTheFront(
            "seed " + seed, model, sweep(model, HIGHS).resuming(steps).onStep(steps::add).front());

        AtomicInteger searches = new AtomicInteger();
        Solver counting =
            new Meddling(
                (solved, solution) -> {
                  searches.incrementAndGet();
                  return solution;
                });
        assertIsTheFront(
            "seed " + seed, model, sweep(model, counting).slicesOn(HIGHS).resuming(steps).front());
        assertThat(searches).hasValueLessThanOrEqualTo(1);
      }
    }
  }

  @Test
  void theFrontIsTheSameOnAnyThreads() {
    for (int seed = 0; seed < MODELS / 2; seed++) {
      SlicedModel model = SlicedModel.withRows(new SplittableRandom(seed), 3);
      Front<List<Double>> front =
          SegmentSweep.of(model, HIGHS, SolveOptions.defaults().withThreads(3)).front();

      assertIsTheFront("seed " + seed, model, front);
      assertThat(sweep(model, HIGHS).front()).isEqualTo(front);
    }
  }

  @Test
  void aStoppedSweepSaysWhatMayBeMissing() {
    SlicedModel model =
        SlicedModel.ofShapes(
                IntStream.range(0, 8)
                    .mapToObj(k -> shape(4 * k, 32 - 4 * k, 4 * k + 2, 30 - 4 * k))
                    .toArray(double[][]::new))
            .scaled(1, 1, 100);
    Deadline deadline = Deadline.none();
    List<MissingShare> progress = new ArrayList<>();
    Front<List<Double>> part =
        SegmentSweep.of(model, HIGHS, SolveOptions.defaults().withDeadline(deadline))
            .onMissing(
                missing -> {
                  progress.add(missing);
                  if (missing.range() < 0.6) {
                    deadline.cancel();
                  }
                })
            .front();

    assertThat(part.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(progress.get(0).range()).isGreaterThan(0.9);
    MissingShare missing = MissingShare.of(part).orElseThrow();
    assertThat(missing.range()).isBetween(0.05, 0.6);
    assertThat(missing.area()).isPositive().isLessThan(missing.range());
  }

  @Test
  void aSolverThatDeniesAKnownDesignProvesNothing() {
    SlicedModel model = SlicedModel.ofShapes(shape(0, 8, 8, 0), shape(3, 3));
    AtomicInteger solves = new AtomicInteger();
    Solver denying =
        new Meddling(
            (solved, solution) ->
                solves.incrementAndGet() > 2
                    ? Solution.builder(solved, Status.INFEASIBLE).build()
                    : solution);
    Front<List<Double>> front = sweep(model, denying).slicesOn(HIGHS).front();

    assertThat(front.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(front.points()).isNotEmpty().noneMatch(Point::proven);
  }

  @Test
  void aSampleIsSpreadByLength() {
    // The two edges are equally long, though one covers three times as much of each objective.
    SlicedModel bent = SlicedModel.ofShapes(shape(0, 8, 2, 2, 8, 0)).scaled(1, 1000, 0);
    assertThat(drawn(sweep(bent, HIGHS).sample(5)))
        .isEqualTo("[0,8000] [1,5000] [2,2000] [5,1000] [8,0]");

    SlicedModel split = SlicedModel.ofShapes(shape(0, 20, 3, 17), shape(9, 9), shape(19, 1, 20, 0));
    assertThat(drawn(sweep(split, HIGHS).sample(7)))
        .isEqualTo("[0,20] [1,19] [2,18] [3,17] [9,9] [19,1] [20,0]");
  }

  @Test
  void everyPointOfASampleIsNonDominated() {
    for (int seed = 0; seed < MODELS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      SlicedModel model =
          seed % 2 == 0 ? SlicedModel.onAGrid(random) : SlicedModel.withRows(random, 3);
      int count = random.nextInt(2, 7);
      Front<List<Double>> sample = sweep(model, HIGHS).sample(count);
      List<Point<List<Double>>> whole = sweep(model, HIGHS).front().points();

      assertThat(sample.ending()).as("seed %s", seed).isNotEqualTo(Front.Ending.STOPPED);
      assertThat(sample.points())
          .as("seed %s", seed)
          .hasSizeLessThanOrEqualTo(count)
          .allMatch(point -> point.proven() && !point.joined() && !isDominated(model, point));
      if (!whole.isEmpty()) {
        assertThat(sample.points().get(0).second()).isCloseTo(whole.get(0).second(), within(1e-7));
        assertThat(sample.points().get(sample.points().size() - 1).first())
            .isCloseTo(whole.get(whole.size() - 1).first(), within(1e-7));
      }
    }
  }

  @Test
  void metricsCountTheAreaUnderASegment() {
    Front<List<Double>> line = sweep(SlicedModel.ofShapes(shape(0, 8, 8, 0)), HIGHS).front();
    Front<List<Double>> ends = Front.of(line.points(), Front.Ending.PARTIAL);

    assertThat(FrontMetrics.dominatedArea(line, 8, 8)).isCloseTo(32, within(1e-9));
    assertThat(FrontMetrics.dominatedArea(line, 6, 6)).isCloseTo(8, within(1e-9));
    assertThat(FrontMetrics.of(List.of(line, ends)).get(1).hypervolume())
        .isCloseTo(0.21 / 0.71, within(1e-9));
  }

  private static void assertIsTheFront(String name, SlicedModel model, Front<List<Double>> front) {
    String shown = name + ": " + drawn(front);
    assertThat(front.complete()).as(shown).isTrue();
    List<Point<List<Double>>> points = front.points();
    TreeSet<Double> limits = new TreeSet<>();
    model.slices.forEach(corners -> corners.forEach(corner -> limits.add(corner.second())));
    assertThat(points.isEmpty()).as(shown).isEqualTo(limits.isEmpty());
    for (int index = 0; index < points.size(); index++) {
      Point<List<Double>> point = points.get(index);
      limits.add(point.second());
      assertThat(point.open()).as(shown).isEqualTo(isDominated(model, point));
      assertThat(point.proven()).as(shown).isEqualTo(!point.open());
      if (point.joined()) {
        Point<List<Double>> next = points.get(index + 1);
        assertThat(model.integers(point.design())).isEqualTo(model.integers(next.design()));
        double second = (point.second() + next.second()) / 2;
        assertThat(isDominated(model, Point.of((point.first() + next.first()) / 2, second, "")))
            .as(shown)
            .isFalse();
        limits.add(second);
      }
    }
    SlicedModel.Corner grain = grain(model);
    for (double limit : limits) {
      for (double near : List.of(limit - grain.second(), limit + grain.second())) {
        assertThat(front.bestFirstWithin(near))
            .as("%s within %s", shown, near)
            .isCloseTo(model.bestFirstWithin(near), within(grain.first() / 100));
      }
    }
  }

  private static boolean isDominated(SlicedModel model, Point<?> point) {
    SlicedModel.Corner grain = grain(model);
    return model.bestFirstWithin(point.second() + grain.second() / 1e5)
            < point.first() - grain.first()
        || model.bestFirstWithin(point.second() - grain.second())
            <= point.first() + grain.first() / 1e5;
  }

  /** Returns amounts that are far above rounding, and far under any distance in these models. */
  private static SlicedModel.Corner grain(SlicedModel model) {
    return new SlicedModel.Corner(grain(model.first()), grain(model.second()));
  }

  private static double grain(Expression objective) {
    return 1e-4
        * IntStream.range(0, objective.size())
            .mapToDouble(k -> Math.abs(objective.coefficient(k)))
            .max()
            .orElse(1);
  }

  private static SegmentSweep<List<Double>> sweep(SlicedModel model, Solver solver) {
    return SegmentSweep.of(model, solver, SolveOptions.defaults());
  }

  private static double[] shape(double... corners) {
    return corners;
  }

  private static String drawn(double[]... shapes) {
    Front<List<Double>> front = sweep(SlicedModel.ofShapes(shapes), HIGHS).front();
    assertThat(front.complete()).isTrue();
    return drawn(front);
  }

  private static String drawn(Front<?> front) {
    return front.points().stream()
        .map(
            point ->
                String.format(
                        Locale.ROOT,
                        point.open() ? "(%.6f,%.6f)" : "[%.6f,%.6f]",
                        point.first() + 1e-9,
                        point.second() + 1e-9)
                    + (point.joined() ? "-" : " "))
        .collect(Collectors.joining())
        .replace(".000000", "")
        .strip();
  }

  /** HiGHS, whose every answer passes through a function. */
  private record Meddling(BiFunction<LinearModel, Solution, Solution> after) implements Solver {
    @Override
    public String name() {
      return HIGHS.name();
    }

    @Override
    public Set<Capability> capabilities() {
      return HIGHS.capabilities();
    }

    @Override
    public Availability availability() {
      return HIGHS.availability();
    }

    @Override
    public Session open(LinearModel model) {
      Session session = HIGHS.open(model);
      return new Session() {
        @Override
        public Solution solve(SolveOptions options) {
          return after.apply(model, session.solve(options));
        }

        @Override
        public void close() {
          session.close();
        }
      };
    }
  }
}
