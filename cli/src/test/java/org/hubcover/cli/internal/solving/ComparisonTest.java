package org.hubcover.cli.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.epsilon.Point;
import org.hubcover.models.Objective;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static Trial trial(String method, boolean finished, double flow, double bound) {
    return new Trial(
        method, true, finished, Optional.of(Point.of(-flow, 7, Map.of())), -bound, List.of(), 1);
  }

  private static Comparison of(Trial... trials) {
    Heading heading =
        new Heading(
            "multi-period", "x", "", Objective.FLOW, Objective.COST, true, OptionalDouble.empty());
    return new Comparison(heading, Optional.empty(), List.of(trials));
  }

  @Test
  void differentProvenOptimaContradict() {
    assertThat(of(trial("a", true, 100, 100), trial("b", true, 101, 101)).contradiction())
        .contains("a proved a best flow of 100, but b found a flow of 101");
  }

  @Test
  void aDesignBeyondAnothersBoundContradicts() {
    assertThat(of(trial("a", false, 90, 95), trial("b", false, 96, 200)).contradiction())
        .isPresent();
  }

  @Test
  void aStoppedMethodMayFallShort() {
    Comparison comparison = of(trial("a", true, 100, 100), trial("b", false, 80, 120));
    assertThat(comparison.contradiction()).isEmpty();
    assertThat(comparison.render("csv"))
        .isEqualTo(
            """
            method,flow,cost,bound,iterations,cuts,seconds,proven,gap
            a,100,7,100,0,0,1,true,0
            b,80,7,120,0,0,1,false,0.5
            """);
  }
}
