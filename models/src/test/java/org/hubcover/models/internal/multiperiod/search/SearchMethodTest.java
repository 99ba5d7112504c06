package org.hubcover.models.internal.multiperiod.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Listener;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.CheapestPlan;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SearchMethodTest {
  /** Multiplies the number of instances, for a longer hunt than the build has time for. */
  private static final int SEEDS = Integer.getInteger("hubcover.seeds", 1);

  private static Run<MultiPeriodDesign> run() {
    return Run.<MultiPeriodDesign>defaults().withThreads(1);
  }

  @Test
  void matchesTheEnumerationOfAllDesigns() {
    for (int seed = 0; seed < 100 * SEEDS; seed++) {
      MultiPeriodInstance instance = MultiPeriodOracle.random(seed, 5);
      Front<MultiPeriodDesign> front = new SearchMethod(instance).pareto(run());
      assertThat(front.complete()).isTrue();
      MultiPeriodOracle.assertProven(instance, front.points(), MultiPeriodOracle.front(instance));
    }
  }

  @Test
  void matchesBruteForceWithAnyCountsOverManyPeriods() {
    for (int seed = 0; seed < 300 * SEEDS; seed++) {
      MultiPeriodInstance instance = RandomInstances.mixed(seed, seed % 10 == 0 ? 3 : 7, 7, 7);
      assertSame(
          instance, new SearchMethod(instance).pareto(run()).points(), Exhaustive.front(instance));
    }
  }

  @Test
  void matchesBruteForceWithAnyMixOfPlanningFields() {
    int infeasible = 0;
    for (int seed = 0; seed < 200 * SEEDS; seed++) {
      MultiPeriodInstance instance =
          MultiPeriodOracle.planned(
              RandomInstances.mixed(seed, seed % 10 == 0 ? 3 : 6, 4, 5), seed);
      Front<MultiPeriodDesign> front = new SearchMethod(instance).pareto(run());
      assertThat(front.complete()).as(instance.name()).isTrue();
      assertSame(instance, front.points(), Exhaustive.front(instance));
      infeasible += front.points().isEmpty() ? 1 : 0;
    }
    assertThat(infeasible).isBetween(10 * SEEDS, 125 * SEEDS);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void boundsTheCheapestPlanWhateverTheSpreadOfItsCosts() {
    for (int seed = 0; seed < 1000 * SEEDS; seed++) {
      MultiPeriodInstance drawn =
          MultiPeriodOracle.planned(RandomInstances.mixed(seed, 6, 4, 5), seed);
      double never = seed % 3 == 0 ? 1e40 : 0;
      MultiPeriodInstance instance =
          drawn.withPeriods(
              drawn.periods().stream()
                  .map(
                      period ->
                          period.withOperatingCost(
                              Vector.of(
                                  drawn.size(),
                                  node -> period.operatingCost(node) + (node == 0 ? never : 0))))
                  .toList());
      double least = CheapestPlan.cost(instance);
      if (CheapestPlan.isExact(instance)) {
        Exhaustive.front(instance, (t, hubs) -> 0)
            .forEach(cheapest -> assertClose(instance, least, cheapest.second()));
      }
    }
  }

  @Test
  void prunesNoHubSetThatAPlanNeeds() {
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      MultiPeriodInstance instance =
          MultiPeriodOracle.planned(RandomInstances.mixed(seed, 11, 4, 4), seed);
      assertSame(instance, new SearchMethod(instance).pareto(run()).points(), unpruned(instance));
    }
  }

  @Test
  void prunesNoHubSetThatTheFrontNeeds() {
    int moved = 0;
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      MultiPeriodInstance instance = RandomInstances.mixed(seed, 12, 4, 4);
      List<Point<MultiPeriodDesign>> points = new SearchMethod(instance).pareto(run()).points();
      assertSame(instance, points, unpruned(instance));
      moved += points.stream().anyMatch(point -> movesHubs(point.design())) ? 1 : 0;
    }
    assertThat(moved).isGreaterThan(3);
  }

  @Test
  void sievesNoFamilyThatTheFrontNeeds() {
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      MultiPeriodInstance plain = RandomInstances.mixed(seed, 12, 4, 3);
      MultiPeriodInstance instance = seed % 2 == 0 ? plain : MultiPeriodOracle.planned(plain, seed);
      assertSame(
          instance,
          new SearchMethod(instance, 1L << 30, 0).pareto(run()).points(),
          unpruned(instance));
    }
  }

  @Test
  void answersBudgetsWindowsAndSamples() {
    for (int seed = 0; seed < 100 * SEEDS; seed++) {
      MultiPeriodInstance instance = RandomInstances.mixed(seed, 9, 4, 4);
      SearchMethod method = new SearchMethod(instance);
      Front<MultiPeriodDesign> whole = method.pareto(run());
      List<Point<MultiPeriodDesign>> all = whole.points();
      Random random = new Random(seed);
      int top = random.nextInt(all.size());
      int bottom = top + random.nextInt(all.size() - top);
      Window window = new Window(all.get(bottom).second() - 1e-6, all.get(top).second() + 1e-6);
      Run<MultiPeriodDesign> budget = run().withLimit(all.get(top).second());
      Run<MultiPeriodDesign> tooLittle = run().withLimit(all.get(all.size() - 1).second() - 1e-3);

      assertSame(
          instance, method.pareto(run().withWindow(window)).points(), all.subList(top, bottom + 1));
      assertSame(instance, method.solve(budget).points(), all.subList(top, top + 1));
      assertSame(instance, method.pareto(run().withPoints(3)).points(), whole.spread(3).points());
      Outcome<MultiPeriodDesign> best = method.optimize(budget);
      assertThat(best.finished()).isTrue();
      assertClose(instance, best.bound(), all.get(top).first());
      assertThat(method.solve(tooLittle)).isEqualTo(Front.of(List.of(), Front.Ending.COMPLETE));
      assertThat(method.optimize(tooLittle)).isEqualTo(Outcome.infeasible());
    }
  }

  @Test
  void givesTheSameDesignsOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 12 * SEEDS; seed++) {
      SearchMethod method = new SearchMethod(RandomInstances.mixed(seed, 16, 4, 4));
      assertThat(method.pareto(run().withThreads(3))).isEqualTo(method.pareto(run()));
    }
  }

  @Test
  void isHonestWhereverItStopsAndResumesFromThere() {
    int partlyProven = 0;
    for (int seed = 0; seed < 25 * SEEDS; seed++) {
      MultiPeriodInstance instance =
          seed % 2 == 0
              ? RandomInstances.mixed(seed, 9, 3, 4)
              : RandomInstances.planar(seed, 9, 3, 3, 3);
      SearchMethod method = new SearchMethod(instance);
      List<Point<MultiPeriodDesign>> all = method.pareto(run()).points();
      for (int events = 0; ; events += 1 + events / 4) {
        Interrupter interrupter = new Interrupter(events);
        Front<MultiPeriodDesign> front =
            method.pareto(run().withDeadline(interrupter.deadline).withListener(interrupter));
        assertHonest(front, all);
        for (Step<MultiPeriodDesign> step : interrupter.steps) {
          List<Point<MultiPeriodDesign>> within =
              all.stream().filter(real -> real.second() <= step.limit()).toList();
          assertSame(instance, List.of(step.point()), within.subList(0, 1));
        }
        assertSame(instance, method.pareto(run().withKnown(interrupter.steps)).points(), all);
        if (front.complete()) {
          assertSame(instance, front.points(), all);
          assertThat(interrupter.steps).hasSameSizeAs(all);
          break;
        }
        partlyProven += interrupter.steps.isEmpty() ? 0 : 1;
      }
    }
    assertThat(partlyProven).isPositive();
  }

  @Test
  void saysSoWhenItsCandidatesDoNotFit() {
    MultiPeriodInstance instance = RandomInstances.planar(1, 14, 2, 5, 2, 5, 2);
    Interrupter listener = new Interrupter(Integer.MAX_VALUE);
    Front<MultiPeriodDesign> front =
        new SearchMethod(instance, 110_000, 1e6).pareto(run().withListener(listener));
    assertThat(front.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(listener.notices).singleElement().asString().contains("would not fit");
    assertHonest(front, new SearchMethod(instance).pareto(run()).points());
  }

  @Test
  void refusesAtOnceWhenItsTablesDoNotFit() {
    SearchMethod method = new SearchMethod(RandomInstances.planar(1, 100, 3), 1 << 19, 1e6);
    assertThatThrownBy(() -> method.pareto(run()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("100 nodes", "-Xmx", "mopsa");
  }

  private static List<Point<Integer>> unpruned(MultiPeriodInstance instance) {
    PeriodFlows flows = new PeriodFlows(instance);
    return Exhaustive.front(
        instance, (t, hubs) -> flows.best(t, hubs, Deadline.none()).orElseThrow().flow());
  }

  private static boolean movesHubs(MultiPeriodDesign design) {
    int[] first = design.periods().get(0).hubs();
    return design.periods().stream()
        .anyMatch(
            period -> period.hubs().length == first.length && !Arrays.equals(period.hubs(), first));
  }

  static void assertHonest(Front<MultiPeriodDesign> front, List<Point<MultiPeriodDesign>> all) {
    Tolerance rounding = Tolerance.ROUNDING;
    assertThat(front.points()).isNotEmpty();
    assertThat(front.bounds().isEmpty()).isEqualTo(front.complete());
    for (Point<MultiPeriodDesign> point : front.points()) {
      if (point.proven()) {
        assertThat(all)
            .anyMatch(
                real ->
                    rounding.same(real.first(), point.first())
                        && rounding.same(real.second(), point.second()));
      }
    }
    for (Bound bound : front.bounds()) {
      assertThat(all)
          .noneMatch(
              real ->
                  real.second() <= bound.limit() && rounding.above(real.first()) < bound.first());
    }
  }

  static void assertSame(
      MultiPeriodInstance instance,
      List<Point<MultiPeriodDesign>> actual,
      List<? extends Point<?>> expected) {
    assertThat(actual).as(instance.name()).hasSameSizeAs(expected).allMatch(Point::proven);
    for (int at = 0; at < actual.size(); at++) {
      assertClose(instance, actual.get(at).first(), expected.get(at).first());
      assertClose(instance, actual.get(at).second(), expected.get(at).second());
    }
  }

  private static void assertClose(MultiPeriodInstance instance, double actual, double expected) {
    assertThat(actual)
        .as(instance.name())
        .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
  }

  /** Cancels a run at one of its progress reports, and keeps what it hears. */
  private static final class Interrupter implements Listener<MultiPeriodDesign> {
    final Deadline deadline = Deadline.none();
    final List<Step<MultiPeriodDesign>> steps = new ArrayList<>();
    final List<String> notices = new ArrayList<>();
    private int eventsLeft;

    Interrupter(int events) {
      eventsLeft = events;
    }

    @Override
    public void onStep(Step<MultiPeriodDesign> step) {
      steps.add(step);
    }

    @Override
    public void onProgress(String activity, double fraction) {
      if (eventsLeft-- == 0) {
        deadline.cancel();
      }
    }

    @Override
    public void onNotice(String message) {
      notices.add(message);
    }
  }
}
