package org.hubcover.models.internal.multiperiod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubcover.instances.multiperiod.Allocation.MULTIPLE;
import static org.hubcover.instances.multiperiod.Allocation.SINGLE;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Network;
import org.junit.jupiter.api.Test;

class MultiPeriodProblemTest {
  private static final MultiPeriodDesign MOVING =
      new MultiPeriodDesign(List.of(Allocation.of(1, 1, 1), Allocation.of(0, 0, 2)));

  /** Three nodes on a line, one apart. Flows are powers of two, so a sum names its pairs. */
  private static MultiPeriodProblem line(org.hubcover.instances.multiperiod.Allocation allocation) {
    Matrix flow = Matrix.of(new double[][] {{99, 1, 2}, {4, 0, 8}, {16, 32, 0}});
    return new MultiPeriodProblem(
        new MultiPeriodInstance(
            "line",
            List.of(Node.named("A"), Node.named("B"), Node.named("C")),
            Matrix.of(new double[][] {{0, 1, 2}, {1, 0, 1}, {2, 1, 0}}),
            0.5,
            1,
            allocation,
            List.of(
                new Period(1, flow, Vector.of(10, 20, 30), Vector.of(7, 7, 7)),
                new Period(2, flow, Vector.of(100, 200, 300), Vector.of(1, 2, 3)))));
  }

  @Test
  void singleAllocationCoversOnlyTheAllocatedPath() {
    Evaluation evaluation = line(SINGLE).evaluate(MOVING);
    assertThat(-evaluation.first()).isEqualTo((1 + 4 + 8 + 32) + (1 + 4 + 2 + 16));
    assertThat(evaluation.second()).isEqualTo(20 + 100 + 300 + 2);
  }

  @Test
  void multipleAllocationCoversAnyPath() {
    Evaluation evaluation = line(MULTIPLE).evaluate(MOVING);
    assertThat(-evaluation.first()).isEqualTo((1 + 4 + 8 + 32) + 63);
  }

  @Test
  void namesEachBrokenRule() {
    MultiPeriodDesign broken =
        new MultiPeriodDesign(List.of(Allocation.of(1, 1, 0), Allocation.of(0, 0, 0)));
    assertThat(line(SINGLE).evaluate(broken).violations())
        .containsExactly(
            "in period 1, C is allocated to A, which is not a hub", "period 2 has 1 hubs, not 2");
  }

  @Test
  void networksShowChangesAndUncoveredFlow() {
    Network second = line(SINGLE).networks(MOVING).get(1);
    assertThat(second.notes()).containsOnlyKeys(0, 2);
    assertThat(second.closed()).containsExactly(1);
    assertThat(second.uncovered())
        .containsExactly(new Network.Demand(2, 1, 32), new Network.Demand(1, 2, 8));
  }

  @Test
  void aDescriptionRestoresItsDesign() {
    MultiPeriodProblem problem = line(SINGLE);
    assertThat(problem.restore(problem.describe(MOVING))).isEqualTo(MOVING);
  }

  @Property(tries = 200, seed = "1")
  void theCheapestPlanIsTheFarEndOfTheFront(@ForAll long seed) {
    MultiPeriodInstance instance = MultiPeriodOracle.random(seed, 5);
    var front = MultiPeriodOracle.front(instance);
    assertThat(CheapestPlan.cost(instance))
        .isCloseTo(front.get(front.size() - 1).second(), within(1e-9));
  }
}
