package org.hubcover.models.internal.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.epsilon.Outcome;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.layouts.CostTimeFront;
import org.hubcover.models.internal.layouts.RandomData;
import org.hubcover.models.internal.layouts.SearchClaims;
import org.hubcover.models.internal.layouts.Subsets;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;

class HierarchicalProblemTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final List<String> ALL = List.of();

  @Test
  void evaluatesADesignAsWorkedOutOnPaper() {
    // Hubs n1 and n2 under n1. Each node's leg is used 6 times; 8 trips cross from hub to hub.
    HierarchicalDesign design =
        new HierarchicalDesign(Allocation.of(1, 1, 2, 2), Allocation.of(1, 1, 1, 1));
    assertThat(line(4, 2, ALL, 6, 12).evaluate(design))
        .isEqualTo(new Evaluation(2 * 6 * 10 + 8 * 5, 30, List.of()));
  }

  @Test
  void namesEachBrokenRule() {
    HierarchicalProblem problem = line(4, 2, List.of("n0", "n1"), 5, 9);
    assertThat(violations(problem, Allocation.of(0, 1, 1, 1), Allocation.of(1, 1, 1, 1)))
        .containsExactly(
            "n1 carries 9, but its hubCapacity is 5",
            "n1 carries 10, but its centralCapacity is 9");
    assertThat(violations(problem, Allocation.of(1, 1, 2, 2), Allocation.of(0, 0, 0, 1)))
        .contains(
            "n2 is a hub, but not among hubCandidates",
            "n0 is under n0, which is not a central hub");
  }

  @Test
  void tellsEachHubsLoadAndCapacity() {
    HierarchicalDesign design =
        new HierarchicalDesign(Allocation.of(0, 1, 1, 1), Allocation.of(1, 1, 1, 1));
    assertThat(line(4, 2, ALL, 9, 12).usage(design).get(0).loads())
        .containsExactly(
            new Usage.Load(0, "", 3, OptionalDouble.of(9)),
            new Usage.Load(1, "", 9, OptionalDouble.of(9)),
            new Usage.Load(1, "central", 10, OptionalDouble.of(12)));
  }

  @Test
  void allowedHubsLimitANodesOwnHubAndNotItsCentralHub() {
    HierarchicalInstance free =
        (HierarchicalInstance) line(4, 2, ALL, 9, 12).instance().orElseThrow();
    HierarchicalProblem problem =
        new HierarchicalProblem(
            free.withSiteRules(
                SiteRules.NONE.withAllowedHubs(Map.of("n3", List.of("n2"), "n2", List.of()))));
    Allocation central = Allocation.of(1, 1, 1, 1);
    assertThat(violations(problem, Allocation.of(1, 1, 2, 2), central)).isEmpty();
    assertThat(violations(problem, Allocation.of(1, 1, 2, 1), central))
        .containsExactly("n3 is allocated to n1, which is not among its allowedHubs");
  }

  @Test
  void saysWhyThereIsNoDesign() {
    assertThat(line(4, 2, List.of("n0"), 6, 12).whyInfeasible(FREE))
        .contains("hubs is 2, but hubCandidates has only 1");
    assertThat(line(4, 2, ALL, 5, 12).whyInfeasible(FREE).orElseThrow())
        .startsWith("hubCapacity is short by 2:");
    assertThat(line(4, 2, ALL, 6, 7).whyInfeasible(FREE).orElseThrow())
        .startsWith("centralCapacity is short by 1:");
    assertThat(line(4, 2, ALL, 6, 12).whyInfeasible(14).orElseThrow())
        .contains("from n0 to n3", "at least 15");
  }

  @Test
  void refusesWhatItCouldNeverFinish() {
    HierarchicalProblem problem = line(200, 8, ALL, 1e9, 1e9);
    assertThatThrownBy(() -> problem.method("search").pareto(Run.defaults()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("5.5e+13 hub sets", "tabu");
    assertThatThrownBy(() -> problem.export(FREE, Settings.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("coefficients");
  }

  /** Brute force cannot reach so many hub sets that whole families of them fall. */
  @Test
  void theFrontOverManyHubSetsIsThatOfTheSetsOneByOne() {
    CostTimeFront expected = new CostTimeFront();
    int[] hubs = Subsets.first(3);
    do {
      List<String> names = Arrays.stream(hubs).mapToObj(hub -> "n" + hub).toList();
      scattered(names)
          .auto(false)
          .pareto(Run.defaults())
          .points()
          .forEach(point -> expected.offer(point.first(), point.second()));
    } while (Subsets.advance(hubs, 14));
    HierarchicalProblem problem = scattered(ALL);
    assertThat(expected.points()).hasSizeGreaterThan(2);
    new SearchClaims<>(problem, expected, "all sets").assertAll();
  }

  @Test
  void aStoppedSearchClaimsOnlyWhatItKnows() {
    Method<HierarchicalDesign> search = scattered(ALL).auto(false);
    double optimum = search.optimize(Run.defaults()).bound();
    Deadline afterOneBatch = Deadline.none();
    Listener<HierarchicalDesign> stopper =
        new Listener<>() {
          @Override
          public void onProgress(String activity, double fraction) {
            afterOneBatch.cancel();
          }
        };
    Run<HierarchicalDesign> run = Run.defaults();
    Outcome<HierarchicalDesign> stopped =
        search.optimize(run.withDeadline(afterOneBatch).withListener(stopper));
    assertThat(stopped.finished()).isFalse();
    assertThat(stopped.best()).isPresent();
    // Wherever the deadline falls, the bound holds and a proof is of the optimum.
    for (long nanos = 0; nanos < 3e7; nanos = nanos * 3 / 2 + 50_000) {
      Outcome<HierarchicalDesign> outcome =
          search.optimize(run.withDeadline(Deadline.after(Duration.ofNanos(nanos))));
      assertThat(outcome.bound()).isBetween(outcome.finished() ? optimum : 0, optimum);
    }
  }

  private static List<String> violations(
      HierarchicalProblem problem, Allocation hubs, Allocation central) {
    return problem.evaluate(new HierarchicalDesign(hubs, central)).violations();
  }

  /** Nodes 10 apart on a line, with a flow of 1 between any two, and one central hub. */
  private static HierarchicalProblem line(
      int size, int hubs, List<String> candidates, double hubCapacity, double centralCapacity) {
    Matrix distance = Matrix.of(size, (i, j) -> 10 * Math.abs(i - j));
    return problem(
        distance,
        Matrix.of(size, (i, j) -> i == j ? 0 : 1),
        hubs,
        1,
        candidates,
        hubCapacity,
        centralCapacity);
  }

  private static HierarchicalProblem scattered(List<String> candidates) {
    RandomData data = new RandomData(3, 14);
    Matrix distance = Matrix.of(14, (i, j) -> i == j ? 0 : data.random.nextDouble(1, 20));
    return problem(
        distance, Matrix.of(14, (i, j) -> data.random.nextDouble(10)), 3, 2, candidates, 400, 650);
  }

  private static HierarchicalProblem problem(
      Matrix distance,
      Matrix flow,
      int hubs,
      int centrals,
      List<String> candidates,
      double hubCapacity,
      double centralCapacity) {
    int size = distance.size();
    return new HierarchicalProblem(
        new HierarchicalInstance(
            "test",
            new RandomData(0, size).nodes(),
            distance,
            Optional.empty(),
            flow,
            hubs,
            centrals,
            0.5,
            0.25,
            0.5,
            0.25,
            OptionalDouble.empty(),
            Optional.of(candidates).filter(names -> !names.isEmpty()),
            Optional.empty(),
            Optional.of(Vector.of(size, k -> hubCapacity)),
            Optional.of(Vector.of(size, k -> centralCapacity))));
  }
}
