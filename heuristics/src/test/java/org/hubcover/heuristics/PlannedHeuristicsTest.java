package org.hubcover.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.heuristics.AwkwardInstances.Model;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(120)
class PlannedHeuristicsTest {
  @ParameterizedTest
  @EnumSource
  void findsADesignUnderRulesDrawnAroundOne(Model model) {
    int feasible = 0;
    for (int seed = 0; seed < (model == Model.MULTI_PERIOD ? 24 : 10); seed++) {
      PlantedRules planted = new PlantedRules(AwkwardInstances.of(model, 4 + seed % 5, seed), seed);
      if (planted.knownFeasible) {
        feasible++;
        checkFindsDesigns(Problems.of(planted.instance), "seed " + seed);
      }
    }
    assertThat(feasible).isGreaterThanOrEqualTo(5);
  }

  private static <D> void checkFindsDesigns(Problem<D> problem, String label) {
    for (Method<D> method : Heuristics.methodsFor(problem)) {
      List<Point<D>> points = method.pareto(evaluations(1_000)).points();

      assertThat(points).as("%s, %s", method.name(), label).isNotEmpty();
      for (Point<D> point : points) {
        Evaluation evaluation = problem.evaluate(point.design());
        assertThat(evaluation.violations()).isEmpty();
        assertThat(point).isEqualTo(evaluation.point(point.design()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesStartsThatLeaveTheProofAsItIs(Model model) {
    for (int seed = 0; seed < 4; seed++) {
      checkStarts(
          Problems.of(new PlantedRules(AwkwardInstances.of(model, 5, seed), seed).instance));
    }
  }

  private static <D> void checkStarts(Problem<D> problem) {
    Run<D> run = Run.<D>defaults().withThreads(1);
    List<D> starts = Heuristics.starts(problem, run);
    Method<D> exact = problem.auto(false);
    List<Point<D>> proof = exact.pareto(run).points();
    Front<D> helped =
        Heuristics.backing(exact, problem)
            .pareto(run.withStarts(() -> starts).withDeadline(Deadline.after(Duration.ofHours(1))));

    assertThat(starts.isEmpty()).isEqualTo(proof.isEmpty());
    assertThat(helped.complete()).isTrue();
    assertThat(helped.points()).hasSameSizeAs(proof);
    for (D start : starts) {
      Point<D> point = problem.evaluate(start).point(start);
      assertThat(proof).anyMatch(best -> isAsGood(best, point));
    }
    for (Point<D> point : proof) {
      assertThat(helped.points()).anyMatch(best -> isAsGood(best, point));
    }
  }

  private static boolean isAsGood(Point<?> one, Point<?> other) {
    return one.first() <= other.first() + 1e-6 && one.second() <= other.second() + 1e-6;
  }

  @ParameterizedTest
  @EnumSource
  void findsNothingWhereRulesContradict(Model model) {
    Instance plain = AwkwardInstances.of(model, 6, 3);
    SiteRules none = SiteRules.NONE;
    List<SiteRules> contradictions =
        List.of(
            none.withHubCandidates(List.of("n0", "n1")).withRequiredHubs(List.of("n2")),
            none.withHubCandidates(List.of("n0", "n1")).withAllowedHubs(Map.of("n2", List.of())),
            none.withHubGroups(List.of(group(0, 0, "n0", "n1", "n2", "n3", "n4", "n5"))),
            none.withHubGroups(List.of(group(3, 3, "n0", "n1"))),
            none.withRequiredHubs(List.of("n0", "n1"))
                .withHubGroups(List.of(group(0, 1, "n0", "n1"))),
            // No group is at fault alone, so this one must be searched.
            none.withHubGroups(
                List.of(
                    group(1, 1, "n0", "n1"), group(1, 1, "n1", "n2"), group(1, 1, "n0", "n2"))));

    for (SiteRules rules : contradictions) {
      checkFindsNothing(Problems.of(plain.withSiteRules(rules)));
    }
  }

  @Test
  void findsNothingBeyondABudgetOrCapacity() {
    Period period = period(5, 2);

    checkFindsNothing(Problems.of(line(Allocation.SINGLE, period.withBudget(1.5))));
    checkFindsNothing(
        Problems.of(line(Allocation.SINGLE, period.withCapacity(Vector.of(5, hub -> 14)))));
  }

  private static <D> void checkFindsNothing(Problem<D> problem) {
    for (Method<D> method : Heuristics.methodsFor(problem)) {
      Front<D> front = method.pareto(evaluations(400));

      assertThat(front.points()).as(method.name()).isEmpty();
      assertThat(front.complete()).isFalse();
    }
  }

  @Test
  void meetsRulesThatFewHubSetsMeet() {
    // One hub in each of ten regions, and a budget for the cheapest of each: one hub set of all.
    List<HubGroup> regions =
        IntStream.range(0, 10)
            .mapToObj(
                region ->
                    group(
                        1,
                        1,
                        IntStream.range(0, 6)
                            .mapToObj(place -> "n" + (6 * region + place))
                            .toArray(String[]::new)))
            .toList();
    Period period =
        new Period(
            10, Matrix.of(60, (i, j) -> 1), Vector.of(60, k -> 1 + k % 6), Vector.of(60, k -> 1));

    checkFindsDesigns(
        Problems.of(
            line(Allocation.SINGLE, period.withBudget(10), period.withBudget(0))
                .withSiteRules(SiteRules.NONE.withHubGroups(regions))),
        "regions");
  }

  @Test
  void showsEachNodeAtTheNearestHubThatItMayUse() {
    SiteRules rules =
        SiteRules.NONE
            .withRequiredHubs(List.of("n0", "n3", "n5"))
            .withAllowedHubs(Map.of("n1", List.of("n5", "n3"), "n2", List.of("n0")));

    List<?> starts =
        starts(Problems.of(line(Allocation.MULTIPLE, period(6, 3)).withSiteRules(rules)));

    assertThat(starts).hasSize(1);
    assertThat(((MultiPeriodDesign) starts.get(0)).periods())
        .containsExactly(org.hubcover.models.Allocation.of(new int[] {0, 3, 0, 3, 3, 5}));
  }

  @ParameterizedTest
  @EnumSource
  void repeatsUnderRulesOnAnyNumberOfThreads(Model model) {
    checkRepeats(Problems.of(new PlantedRules(AwkwardInstances.of(model, 10, 2), 2).instance));
  }

  private static <D> void checkRepeats(Problem<D> problem) {
    for (Method<D> method : Heuristics.methodsFor(problem)) {
      Run<D> run = evaluations(1_000);

      assertThat(method.pareto(run.withThreads(3))).isEqualTo(method.pareto(run));
    }
  }

  private static <D> List<D> starts(Problem<D> problem) {
    return Heuristics.starts(problem, Run.defaults());
  }

  private static Period period(int size, int hubs) {
    Vector ones = Vector.of(size, node -> 1);
    return new Period(hubs, Matrix.of(size, (i, j) -> 1), ones, ones);
  }

  private static MultiPeriodInstance line(Allocation allocation, Period... periods) {
    int size = periods[0].flow().size();
    return new MultiPeriodInstance(
        "line",
        IntStream.range(0, size).mapToObj(node -> Node.named("n" + node)).toList(),
        Matrix.of(size, (i, j) -> Math.abs(i - j)),
        0.5,
        size / 2.0,
        allocation,
        List.of(periods));
  }

  private static HubGroup group(int min, int max, String... nodes) {
    return new HubGroup(
        String.join("+", nodes), List.of(nodes), OptionalInt.of(min), OptionalInt.of(max));
  }

  private static <D> Run<D> evaluations(int count) {
    return Run.<D>defaults()
        .withThreads(1)
        .withSettings(new Settings(Map.of("evaluations", "" + count)));
  }
}
