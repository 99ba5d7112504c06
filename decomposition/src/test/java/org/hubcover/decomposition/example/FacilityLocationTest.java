package org.hubcover.decomposition.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.BendersResult;
import org.hubcover.decomposition.Iteration;
import org.hubcover.ortools.ScipSolver;
import org.hubcover.solver.Status;
import org.junit.jupiter.api.Test;

class FacilityLocationTest {
  @Test
  void findsTheCheapestSitesByWayOfFeasibilityCuts() {
    List<Iteration> iterations = new ArrayList<>();
    BendersResult result =
        FacilityLocation.solve(
            new ScipSolver(), BendersOptions.classical().withListener(iterations::add));

    assertThat(result.solution().status()).isEqualTo(Status.OPTIMAL);
    // Sites 1 and 2 open for 135, and ship 12 × 4 + 10 × 6 + 18 × 1 + 27 × 1 = 153.
    assertThat(result.solution().objective()).isCloseTo(288, within(1e-6));
    assertThat(iterations).anyMatch(iteration -> iteration.feasibilityCuts() > 0);
  }

  @Test
  void theManualShowsThisCode() throws IOException {
    Path root = Path.of(System.getProperty("hubcover.root"));
    String source =
        Files.readString(
            root.resolve(
                "decomposition/src/test/java/org/hubcover/decomposition/example/FacilityLocation.java"));

    assertThat(Files.readString(root.resolve("docs/benders.md")))
        .contains(source.substring(source.indexOf("/**")));
  }
}
