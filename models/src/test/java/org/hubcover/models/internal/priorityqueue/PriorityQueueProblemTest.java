package org.hubcover.models.internal.priorityqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.PriorityQueueDesign.Link;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.layouts.RandomData;
import org.hubcover.ortools.ScipSolver;
import org.junit.jupiter.api.Test;

class PriorityQueueProblemTest {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final Link OUT = new Link(0, 0, 1, 0);
  private static final Link BACK = new Link(0, 1, 0, 0);

  @Test
  void evaluatesADesignAsWorkedOutOnPaper() {
    // Hub n0 takes 2 and waits 2/(5*3); hub n1 takes 4 and waits 4/(5*1).
    Evaluation evaluation = problem(5, 10, 9).evaluate(design(OUT, BACK));
    assertThat(evaluation.violations()).isEmpty();
    assertThat(evaluation.first()).isEqualTo(2 * 100 + 2 * 7 + 4 * 0.5 * 6 + (4 * 2 + 8 * 1));
    assertThat(evaluation.second()).isCloseTo(1 + 2.0 / 15 + 0.5 * 6 + 0.8 + 2, within(1e-12));
  }

  @Test
  void eachLinkWithFlowNeedsOneMode() {
    PriorityQueueProblem problem = problem(5, 10, 9);
    assertThat(problem.evaluate(design(OUT)).violations())
        .containsExactly("mail from n1 to n0 has no mode");
    assertThat(problem.evaluate(design(OUT, OUT, BACK)).violations())
        .containsExactly("mail from n0 to n1 is listed twice");
    assertThat(problem.evaluate(design(OUT, BACK, new Link(0, 2, 0, 0))).isFeasible()).isFalse();
  }

  @Test
  void aFullQueueIsInfeasibleForEveryMethod() {
    PriorityQueueProblem problem = problem(4, 10, 9);
    assertThat(problem.evaluate(design(OUT, BACK)).violations())
        .singleElement()
        .asString()
        .contains("n1 is unstable");
    Run<PriorityQueueDesign> run =
        Run.<PriorityQueueDesign>defaults()
            .withSolver(new ScipSolver())
            .withSettings(new Settings(Map.of("screening", "false")));
    for (Method<PriorityQueueDesign> method : problem.methods()) {
      assertThat(method.optimize(run).finished()).isTrue();
      assertThat(method.optimize(run).best()).isEmpty();
    }
  }

  @Test
  void tellsEachHubsLoadAndCapacity() {
    assertThat(problem(5, 10, 9).usage(design(OUT, BACK)).get(0).loads())
        .containsExactly(
            new Usage.Load(0, "", 2, OptionalDouble.of(10)),
            new Usage.Load(0, "queue", 2, OptionalDouble.of(5)),
            new Usage.Load(1, "", 4, OptionalDouble.of(10)),
            new Usage.Load(1, "queue", 4, OptionalDouble.of(5)));
  }

  @Test
  void namesEachBrokenSiteRule() {
    PriorityQueueInstance free = (PriorityQueueInstance) problem(5, 10, 9).instance().orElseThrow();
    SiteRules rules =
        SiteRules.NONE.withRequiredHubs(List.of("n2")).withAllowedHubs(Map.of("n2", List.of("n0")));
    assertThat(
            new PriorityQueueProblem(free.withSiteRules(rules))
                .evaluate(design(OUT, BACK))
                .violations())
        .containsExactly(
            "the required hub n2 is not open",
            "for mail, n2 is allocated to n1, which is not among its allowedHubs");
  }

  @Test
  void saysWhyThereIsNoDesign() {
    assertThat(problem(5, 10, 0.5).whyInfeasible(FREE).orElseThrow())
        .startsWith("no hub reaches n0");
    assertThat(problem(5, 2, 9).whyInfeasible(FREE).orElseThrow())
        .startsWith("capacity is short by 2:");
    assertThat(problem(3, 10, 9).whyInfeasible(FREE).orElseThrow())
        .startsWith("a queue must be unstable");
    assertThat(problem(5, 10, 9).whyInfeasible(2.5).orElseThrow())
        .contains("mail from n0 to n1", "at least 3");
  }

  @Test
  void exportSaysWhyItCannot() {
    assertThatThrownBy(() -> problem(5, 10, 9).export(FREE, Settings.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not linear");
  }

  @Test
  void aResultWithAnUnknownLevelIsRefusedByName() {
    PriorityQueueProblem problem = problem(5, 10, 9);
    Map<String, Object> fields = problem.describe(design(OUT, BACK));
    fields.put("levels", List.of("only", "huge"));
    assertThatThrownBy(() -> problem.restore(fields))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'huge'");
  }

  private static PriorityQueueDesign design(Link... links) {
    return new PriorityQueueDesign(
        List.of(Allocation.of(0, 1, 1)), Map.of(0, 0, 1, 0), List.of(links));
  }

  /** Three nodes, two hubs of one server, and a flow of 1 between any two nodes. */
  private static PriorityQueueProblem problem(double serviceRate, double capacity, double radius) {
    Matrix access = Matrix.of(3, (i, j) -> i == j ? 1 : 2);
    List<Matrix> link = List.of(Matrix.of(3, (i, j) -> 6));
    return new PriorityQueueProblem(
        new PriorityQueueInstance(
            "test",
            new RandomData(0, 3).nodes(),
            2,
            each(radius),
            each(1),
            each(serviceRate),
            List.of(new Product("mail", Matrix.of(3, (i, j) -> 1), access, access)),
            List.of(new Mode("rail", 0.5, each(7), link, link)),
            List.of(new Level("only", each(100), each(capacity)))));
  }

  private static Vector each(double value) {
    return Vector.of(3, node -> value);
  }
}
