package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedLayoutsTest {
  private static final String TABLES = "--nodes @nodes.csv --distances @distances.csv --flows @";

  @Test
  void everyLayoutGivesTheCleanInstance() {
    Desk desk = new Desk(SharedData.path("cases/layouts"));
    MultiPeriodInstance clean = desk.multiPeriod(TABLES + "flows.csv");
    assertThat(files(desk, "flows-"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(desk.multiPeriod(TABLES + file)).as(file).isEqualTo(clean));
    assertThat(
            desk.multiPeriod(
                TABLES.replace("distances.csv", "distances-triangle.csv") + "flows.csv"))
        .isEqualTo(clean);
    assertThat(desk.multiPeriod(TABLES + "legacy-flows-windows-1254.csv --encoding windows-1254"))
        .isEqualTo(clean);
  }

  @Test
  void everyFaultyFileIsRefusedByItsRow() {
    Desk desk = new Desk(SharedData.path("cases/layouts"));
    assertThat(files(desk, "bad-"))
        .isNotEmpty()
        .allSatisfy(
            file ->
                desk.refuses("multi-period " + TABLES + file)
                    .hasMessageContaining(file + ", row "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --network @cab/phub4.txt | 8540006 | multi-period/cab25-p2-a0.2
      --network @cab/cab25.txt | 8540006 | multi-period/cab25-p2-a0.2
      --network @cab/cab25.txt --first 10 | 999026 | multi-period/cab10-p2-a0.2
      --network @ap/40.3 | 3979 | multi-period/ap40-p3
      --network @ap/200.3 | 3979 | large/ap200-p5
      --nodes @turkey/cities.csv --flows @turkey/flow.csv --distances @turkey/distance_km.csv | 67803927 | multi-period/turkey81-p2
      --flows @turkey/flow.csv --distances @turkey/distance_km.csv | 67803927 | multi-period/turkey81-p2
      """)
  void publicNetworksReadAsTheyAre(String flags, double totalFlow, String sameDistances) {
    MultiPeriodInstance read = new Desk(SharedData.path("data")).multiPeriod(flags);
    Matrix expected =
        ((MultiPeriodInstance) Instances.read(SharedData.path("cases/" + sameDistances + ".json")))
            .distance();
    assertThat(Sums.total(read.periods().get(0).flow())).isCloseTo(totalFlow, within(0.5));
    assertThat(
            Sums.total(
                Matrix.of(
                    expected.size(),
                    (i, j) -> Math.abs(expected.get(i, j) - read.distance().get(i, j)))))
        .isLessThan(1e-3);
  }

  private static List<String> files(Desk desk, String prefix) {
    return Arrays.stream(desk.folder().toFile().list())
        .filter(name -> name.startsWith(prefix))
        .toList();
  }
}
