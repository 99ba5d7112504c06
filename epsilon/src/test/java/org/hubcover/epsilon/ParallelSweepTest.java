package org.hubcover.epsilon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubcover.epsilon.ListProblem.values;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.ortools.HighsSolver;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;
import org.junit.jupiter.api.Test;

class ParallelSweepTest {
  private static final int MIXED_MODELS = Integer.getInteger("hubcover.mixedModels", 24);
  private static final int[] MAGNITUDES = {3, 40, 100_000, 2_000_000_000};

  /** Many designs tie in one objective or in both. */
  private static double[] drawn(long seed) {
    Random random = new Random(seed);
    double[] values = new double[2 * random.nextInt(150)];
    for (int i = 0; i < values.length; i += 2) {
      values[i] = random.nextInt(90) - 45;
      values[i + 1] = (random.nextInt(4) - values[i]) / 8;
    }
    return values;
  }

  private static double[] diagonal(int count) {
    return IntStream.range(0, 2 * count).mapToDouble(i -> i % 2 == 0 ? i : 2 * count - i).toArray();
  }

  /** Half of the problems know a loose bound on the second objective. */
  private static ParallelSweep<Integer> listed(long seed) {
    return ParallelSweep.of(
        () ->
            new ListProblem(drawn(seed)) {
              @Override
              public double leastSecond() {
                return seed % 2 == 0 ? -40 : Double.NEGATIVE_INFINITY;
              }
            });
  }

  private static ParallelSweep<List<Double>> solved(long seed, int magnitude, Solver solver) {
    return ParallelSweep.of(
        () ->
            new LinearProblem<>(
                    DirectForm.of(new DrawnProgram(seed, magnitude)),
                    solver,
                    SolveOptions.defaults())
                .keepingPools());
  }

  private static ParallelSweep<List<Double>> branched(long seed, int magnitude) {
    return ParallelSweep.<List<Double>>of(
            () -> {
              throw new AssertionError("The trees left a stretch of a tiny model.");
            })
        .branchingOn(DirectForm.of(new DrawnProgram(seed, magnitude)), () -> {});
  }

  @Property(tries = 100, seed = "1")
  void chainsFindTheFrontOnAnyThreadsAndResume(@ForAll long seed) {
    assertSweeps(() -> listed(seed), new ListProblem(drawn(seed)).designs, seed);
  }

  @Property(tries = 120, seed = "2")
  void treesFindTheFrontOnAnyThreadsAndResume(@ForAll long seed) {
    int magnitude = MAGNITUDES[Math.floorMod(seed, MAGNITUDES.length)];
    assertSweeps(
        () -> branched(seed, magnitude), new DrawnProgram(seed, magnitude).designs(), seed);
  }

  @Test
  void treesFindTheFrontOfMixedModelsEitherWayRound() {
    for (int seed = 0; seed < MIXED_MODELS; seed++) {
      long drawn = seed;
      DrawnNetwork network = new DrawnNetwork(seed);
      List<Point<List<Double>>> designs = network.designs();
      Supplier<ParallelSweep<List<Double>>> sweep =
          () ->
              ParallelSweep.<List<Double>>of(
                      () ->
                          new LinearProblem<>(
                              DirectForm.of(new DrawnNetwork(drawn)),
                              new ScipSolver(),
                              SolveOptions.defaults()))
                  .branchingOn(DirectForm.of(new DrawnNetwork(drawn)), () -> {});
      List<Step<List<Double>>> steps = new ArrayList<>();
      Front<List<Double>> front = sweep.get().threads(1).onStep(steps::add).front();

      assertIsNear("seed " + seed, front, designs);
      assertThat(sweep.get().threads(3).front()).isEqualTo(front);
      for (Step<List<Double>> step : steps) {
        assertThat(designs)
            .as("seed %s", seed)
            .noneMatch(p -> p.second() <= step.limit() && p.first() < step.point().first() - 1e-6);
      }
      List<Step<List<Double>>> half = steps.subList(0, steps.size() / 2);
      assertIsNear("resumed " + seed, sweep.get().resuming(half).front(), designs);

      Deadline deadline = Deadline.none();
      Front<List<Double>> part =
          sweep.get().until(deadline).onStep(step -> deadline.cancel()).front();
      for (Bound bound : part.bounds()) {
        assertHolds(new Bound(bound.limit(), bound.first() - 1e-6), designs);
      }
    }
  }

  @Test
  void theTreesLeaveTheSolverNothingOfSmallMixedModels() {
    for (int seed = 0; seed < MIXED_MODELS; seed++) {
      String name = "seed " + seed;
      Front<List<Double>> front =
          ParallelSweep.<List<Double>>of(
                  () -> {
                    throw new AssertionError(name);
                  })
              .branchingOn(DirectForm.of(new DrawnNetwork(seed)), () -> {})
              .front();

      assertThat(front.complete()).as(name).isTrue();
      assertThat(front.resolution().isPresent()).isEqualTo(!front.points().isEmpty());
    }
  }

  private static <D> void assertIsNear(String name, Front<D> front, List<Point<D>> designs) {
    List<Point<D>> expected =
        Front.of(designs, Ending.COMPLETE, new Tolerance(1e-10, 1e-10)).points();
    assertThat(front.complete()).as(name).isTrue();
    assertThat(front.points()).as(name).hasSameSizeAs(expected).allMatch(Point::proven);
    for (int k = 0; k < expected.size(); k++) {
      Point<D> point = front.points().get(k);
      assertThat(point.first()).as(name).isCloseTo(expected.get(k).first(), within(1e-6));
      assertThat(point.second()).as(name).isCloseTo(expected.get(k).second(), within(1e-6));
    }
  }

  @Test
  void solversFindTheFrontWithTheSameDesignsOnAnyThreads() {
    for (Solver solver : List.of(new ScipSolver(), new HighsSolver())) {
      for (long seed = 1; seed <= 2; seed++) {
        Front<List<Double>> front = solved(seed, 3, solver).threads(3).front();

        assertIsFront(front, new DrawnProgram(seed, 3).designs(), Window.ALL);
        assertThat(solved(seed, 3, solver).threads(1).front()).isEqualTo(front);
      }
    }
  }

  @Test
  void theSolverTakesOverWhatTheTreesCannotSettle() {
    // No odd sum of even terms exists, which the continuous term hides from all but a cut.
    Supplier<DirectForm<List<Double>>> hard =
        () -> {
          DrawnProgram drawn = new DrawnProgram(1, 3);
          LinearModel model = drawn.model();
          Expression even = new Expression().add(model.addContinuous("rest", 0, 0.5));
          for (int k = 0; k < 41; k++) {
            even.add(2, model.addBinary("y" + k));
          }
          Variable odd = model.addBinary("odd");
          model.equalTo("parity", even.add(-1, odd), 40);
          double middle = middleOf(drawn);
          Expression above = new Expression().add(1, drawn.second()).add(1000, odd);
          model.atLeast("odd_when_low", above, middle);
          return DirectForm.of(drawn);
        };
    AtomicInteger copies = new AtomicInteger();
    List<Step<List<Double>>> steps = new ArrayList<>();

    Front<List<Double>> front =
        ParallelSweep.<List<Double>>of(
                () -> {
                  copies.incrementAndGet();
                  return new LinearProblem<>(hard.get(), new ScipSolver(), SolveOptions.defaults());
                })
            .branchingOn(hard.get(), () -> {})
            .onStep(steps::add)
            .front();

    DrawnProgram drawn = new DrawnProgram(1, 3);
    double middle = middleOf(drawn);
    assertIsFront(
        front, drawn.designs().stream().filter(p -> p.second() >= middle).toList(), Window.ALL);
    assertThat(steps).hasSameSizeAs(front.points());
    assertThat(copies).hasPositiveValue();
  }

  private static double middleOf(DrawnProgram drawn) {
    List<Point<List<Double>>> front = frontOf(drawn.designs());
    return front.get(front.size() / 2).second();
  }

  @Property(tries = 60, seed = "3")
  void aStoppedSweepClaimsOnlyWhatIsTrue(@ForAll long seed) {
    assertStops(listed(seed), new ListProblem(drawn(seed)).designs, seed);
    assertStops(branched(seed, 40), new DrawnProgram(seed, 40).designs(), seed);
  }

  @Test
  void takesAboutOneSolveAPoint() {
    List<ListProblem> copies = new CopyOnWriteArrayList<>();

    Front<Integer> front =
        ParallelSweep.<Integer>of(
                () -> {
                  ListProblem copy = new ListProblem(diagonal(200));
                  copies.add(copy);
                  return copy;
                })
            .front();

    assertThat(front.points()).hasSize(200);
    assertThat(copies.stream().mapToInt(copy -> copy.solves).sum()).isLessThanOrEqualTo(200 + 18);
  }

  @Test
  void aStoppedSweepIsSpreadOverTheFrontAndSaysWhatIsOpen() {
    Deadline deadline = Deadline.none();
    AtomicInteger steps = new AtomicInteger();
    List<MissingShare> progress = new ArrayList<>();

    Front<Integer> front =
        ParallelSweep.<Integer>of(() -> new ListProblem(diagonal(400)))
            .threads(1)
            .until(deadline)
            .onStep(
                step -> {
                  if (steps.incrementAndGet() == 20) {
                    deadline.cancel();
                  }
                })
            .onProgress(progress::add)
            .front();

    assertThat(front.points().stream().map(point -> point.design() / 50).distinct()).hasSize(8);
    MissingShare missing = MissingShare.of(front).orElseThrow();
    assertThat(missing.range()).isBetween(0.9, 0.96);
    assertThat(missing.area()).isBetween(0.03, 0.1);
    assertThat(progress.get(0).area()).isGreaterThan(0.4);
    assertThat(progress.get(progress.size() - 1).area()).isLessThan(0.1);
  }

  @Test
  void aFalseProofIsWithdrawnWithAllOthers() {
    Front<Integer> front =
        ParallelSweep.<Integer>of(
                () ->
                    new ListProblem(5, 9, 1, 8, 7, 3) {
                      @Override
                      public Outcome<Integer> minimizeFirst(double limit, Deadline deadline) {
                        return limit > 9
                            ? Outcome.optimal(designs.get(0), 5)
                            : super.minimizeFirst(limit, deadline);
                      }
                    })
            .front();

    assertThat(front.ending()).isEqualTo(Ending.STOPPED);
    assertThat(front.points()).hasSize(2).noneMatch(Point::proven);
  }

  @Test
  void aFailureIsThrownAndEveryCopyIsClosedOnce() {
    AtomicInteger open = new AtomicInteger();
    ParallelSweep<Integer> sweep =
        ParallelSweep.of(
            () -> {
              open.incrementAndGet();
              return new ListProblem(diagonal(100)) {
                @Override
                public Outcome<Integer> minimizeFirst(double limit, Deadline deadline) {
                  if (limit < 20) {
                    throw new IllegalStateException("broken");
                  }
                  return super.minimizeFirst(limit, deadline);
                }

                @Override
                public void close() {
                  open.decrementAndGet();
                }
              };
            });

    assertThatThrownBy(sweep.threads(3)::front).hasMessage("broken");
    assertThat(open).hasValue(0);
  }

  private static <D> void assertSweeps(
      Supplier<ParallelSweep<D>> sweep, List<Point<D>> designs, long seed) {
    List<Step<D>> steps = new ArrayList<>();
    Front<D> front = sweep.get().threads(1).onStep(steps::add).front();
    assertIsFront(front, designs, Window.ALL);
    assertThat(steps.stream().map(Step::point)).containsExactlyInAnyOrderElementsOf(front.points());
    steps.forEach(step -> assertHolds(new Bound(step.limit(), step.point().first()), designs));
    assertThat(sweep.get().threads(4).front()).isEqualTo(front);

    Random random = new Random(seed);
    Collections.shuffle(steps, random);
    List<Step<D>> known = steps.subList(0, random.nextInt(steps.size() + 1));
    List<Step<D>> later = new ArrayList<>(known);
    assertIsFront(sweep.get().resuming(known).onStep(later::add).front(), designs, Window.ALL);
    assertThat(later).hasSameSizeAs(steps);

    if (!designs.isEmpty()) {
      double one = designs.get(random.nextInt(designs.size())).second();
      double other = front.points().get(random.nextInt(front.points().size())).second();
      Window window = new Window(Math.min(one, other), Math.max(one, other));
      assertIsFront(sweep.get().within(window).front(), designs, window);
    }
  }

  private static <D> void assertStops(ParallelSweep<D> sweep, List<Point<D>> designs, long seed) {
    Deadline deadline = Deadline.none();
    AtomicInteger left = new AtomicInteger(Math.floorMod(seed, 9));
    Consumer<Step<D>> stopper =
        step -> {
          if (left.getAndDecrement() == 0) {
            deadline.cancel();
          }
        };
    Front<D> front = sweep.threads(2).until(deadline).onStep(stopper).front();

    List<Point<D>> all = frontOf(designs);
    front.bounds().forEach(bound -> assertHolds(bound, designs));
    assertThat(values(all))
        .containsAll(values(front.points().stream().filter(Point::proven).toList()));
    if (front.complete()) {
      assertIsFront(front, designs, Window.ALL);
    } else if (!values(front.points()).containsAll(values(all))) {
      MissingShare.of(front).ifPresent(missing -> assertThat(missing.area()).isPositive());
    }
  }

  private static <D> void assertHolds(Bound bound, List<Point<D>> designs) {
    assertThat(designs)
        .noneMatch(point -> point.second() <= bound.limit() && point.first() < bound.first());
  }

  private static <D> void assertIsFront(Front<D> front, List<Point<D>> designs, Window window) {
    List<Point<D>> expected =
        frontOf(designs).stream().filter(point -> window.contains(point.second())).toList();
    assertThat(values(front.points())).isEqualTo(values(expected));
    assertThat(front.complete()).isTrue();
    assertThat(front.points()).allMatch(p -> p.proven() && designs.contains(p.withProven(false)));
  }

  private static <D> List<Point<D>> frontOf(List<Point<D>> designs) {
    return Front.of(designs, Ending.COMPLETE, Tolerance.LAST_DIGITS).points();
  }
}
