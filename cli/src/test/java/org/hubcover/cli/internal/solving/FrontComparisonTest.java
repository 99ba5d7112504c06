package org.hubcover.cli.internal.solving;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.cli.Hubcover;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.cli.internal.solving.FrontComparison.Entry;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.models.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrontComparisonTest {
  @ParameterizedTest
  @CsvSource({
    "COMPLETE, 5, 5, false",
    "COMPLETE, 6, 7, false",
    "COMPLETE, 6, 4, true",
    "STOPPED, 6, 4, false",
    "STOPPED, 5, 4, true"
  })
  void noticesADesignThatAProofRulesOut(Ending ending, double first, double second, boolean fault) {
    Path file = Hubcover.example("congestion");
    Heading heading = Heading.of(Problem.of(Instances.read(file)), file, OptionalDouble.empty());
    Front<String> proof = Front.of(List.of(new Point<>(5, 5, true, "proven")), ending);
    Front<String> found = Front.of(List.of(Point.of(first, second, "found")), Ending.PARTIAL);
    List<Entry> entries =
        List.of(
            new Entry(0, "search", true, 1, proof, 0), new Entry(1, "tabu", false, 1, found, 0));

    assertThat(new FrontComparison(heading, Optional.empty(), entries).contradiction().isPresent())
        .isEqualTo(fault);
  }
}
