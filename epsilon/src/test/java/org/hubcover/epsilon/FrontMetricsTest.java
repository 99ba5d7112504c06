package org.hubcover.epsilon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class FrontMetricsTest {
  private static final Offset<Double> ROUNDING = within(1e-12);

  @Test
  void matchesValuesWorkedOutOnPaper() {
    // Scaled, the first is (0, 1), (0.3, 0.6), (1, 0) and the second (0.4, 0.7), (0.7, 0.3).
    List<FrontMetrics> metrics =
        FrontMetrics.of(List.of(front(0, 100, 3, 60, 10, 0), front(4, 70, 7, 30)));
    FrontMetrics wide = metrics.get(0);
    FrontMetrics narrow = metrics.get(1);

    assertThat(wide.quality()).isEqualTo(0.75);
    assertThat(narrow.quality()).isEqualTo(0.25);
    assertThat(wide.meanIdealDistance()).hasValueCloseTo((2 + Math.sqrt(0.45)) / 3, ROUNDING);
    assertThat(wide.diversification()).isCloseTo(Math.sqrt(2), ROUNDING);
    assertThat(narrow.diversification()).isCloseTo(0.5, ROUNDING);
    double longGap = Math.sqrt(0.85);
    assertThat(wide.spacing()).hasValueCloseTo((longGap - 0.5) / (longGap + 0.5), ROUNDING);
    assertThat(narrow.spacing()).hasValue(0);
    assertThat(wide.hypervolume()).isCloseTo(0.49 / 0.58, ROUNDING);
    assertThat(narrow.hypervolume()).isCloseTo(0.44 / 0.58, ROUNDING);
  }

  @Test
  void ignoresUnitsAndSigns() {
    FrontMetrics plain = FrontMetrics.of(List.of(front(4, 7, 7, 3), front(0, 9, 9, 0))).get(0);
    FrontMetrics shifted =
        FrontMetrics.of(List.of(front(-96, 7e6, -93, 3e6), front(-100, 9e6, -91, 0))).get(0);

    assertThat(shifted.hypervolume()).isCloseTo(plain.hypervolume(), ROUNDING);
    assertThat(shifted.diversification()).isCloseTo(plain.diversification(), ROUNDING);
  }

  @Test
  void measuresFrontsOfOnePointOrNone() {
    List<FrontMetrics> metrics = FrontMetrics.of(List.of(front(100, 0), front(111, 0), front()));

    assertThat(metrics).extracting(FrontMetrics::quality).containsExactly(1.0, 0.0, 0.0);
    assertThat(metrics.get(0).hypervolume()).isEqualTo(1);
    assertThat(metrics.get(1).hypervolume()).isCloseTo(0.9, ROUNDING);
    assertThat(metrics.get(0).spacing()).isEmpty();
    assertThat(metrics.get(2).meanIdealDistance()).isEmpty();
    assertThat(FrontMetrics.of(List.of(front())).get(0).hypervolume()).isZero();
  }

  @Test
  void areaEqualsTheCountOfDominatedCells() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Front<String> front = front(random.ints(12, 0, 14).asDoubleStream().toArray());
      int cells = 0;
      for (int cell = 0; cell < 100; cell++) {
        int x = cell / 10;
        int y = cell % 10;
        cells += front.points().stream().anyMatch(p -> p.first() <= x && p.second() <= y) ? 1 : 0;
      }
      assertThat(FrontMetrics.dominatedArea(front, 10, 10)).isEqualTo(cells);
    }
  }

  private static Front<String> front(double... values) {
    List<Point<String>> points = new ArrayList<>();
    for (int index = 0; index < values.length; index += 2) {
      points.add(Point.of(values[index], values[index + 1], "design"));
    }
    return new Front<>(points, Front.Ending.PARTIAL, List.of());
  }
}
