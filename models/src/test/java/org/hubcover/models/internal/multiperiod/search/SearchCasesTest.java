package org.hubcover.models.internal.multiperiod.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchCasesTest {
  private static final String ANSWER = ".expected.csv";

  @ParameterizedTest
  @ValueSource(strings = {"multi-period", "large", "planning"})
  void givesEveryKnownFront(String name) throws IOException {
    Path folder = Path.of(System.getProperty("hubcover.shared", "../shared"), "cases", name);
    assumeTrue(Files.isDirectory(folder), "needs the shared cases at " + folder);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> answers = files.filter(file -> file.toString().endsWith(ANSWER)).toList();
      assertThat(answers).isNotEmpty();
      for (Path answer : answers) {
        check(Path.of(answer.toString().replace(ANSWER, ".json")), Files.readAllLines(answer));
      }
    }
  }

  private static void check(Path file, List<String> rows) {
    if (!(Instances.read(file) instanceof MultiPeriodInstance instance)) {
      return;
    }
    List<Point<MultiPeriodDesign>> points =
        new SearchMethod(instance).pareto(Run.defaults()).points();
    assertThat(points).as("%s", file).hasSize(rows.size() - 1).allMatch(Point::proven);
    for (int at = 0; at < points.size(); at++) {
      String[] cells = rows.get(at + 1).split(",", -1);
      assertThat(-points.get(at).first())
          .as("%s", file)
          .isCloseTo(Double.parseDouble(cells[0]), withinPercentage(1e-5));
      assertThat(points.get(at).second())
          .as("%s", file)
          .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(1e-5));
    }
  }
}
