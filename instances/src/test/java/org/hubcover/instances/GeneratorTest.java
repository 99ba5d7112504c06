package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  private Desk desk;

  @BeforeEach
  void writeTables(@TempDir Path folder) {
    desk =
        new Desk(folder)
            .write("f", ",A,B,C\nA,0,10,20\nB,30,0,40\nC,50,60,0")
            .write("n", "name,x,y\nA,0,0\nB,3,0\nC,0,4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multi-period --random 20 --hubs 3 --periods 3",
        "congestion --random 8 --hubs 3",
        "multimodal --random 7 --hubs 3",
        "hierarchical --random 10",
        "priority-queue --random 8"
      })
  void eachExampleIsWhatItsCommandMakes(String command) {
    Instance made = desk.create(command + " --name example").instance();
    assertThat(Instances.read(Desk.examples().resolve(made.model() + ".json"))).isEqualTo(made);
    assertThat(desk.create(command + " --name example --seed 2").instance()).isNotEqualTo(made);
  }

  @Test
  void multiPeriodDrawsStayInThePapersRanges() {
    List<Period> periods = desk.multiPeriod("--nodes @n --flows @f --periods 30").periods();
    assertThat(periods.get(0).flow().get(2, 1)).isEqualTo(60);
    for (int node = 0; node < 3; node++) {
      assertThat(periods.get(0).openCost().get(node)).isBetween(500.0, 700.0);
      assertThat(periods.get(0).closeCost().get(node)).isBetween(200.0, 300.0);
      for (int t = 1; t < periods.size(); t++) {
        assertThat(
                periods.get(t).flow().get(node, (node + 1) % 3)
                    / periods.get(t - 1).flow().get(node, (node + 1) % 3))
            .isBetween(0.9, 1.2);
        assertThat(periods.get(t).openCost().get(node) / periods.get(t - 1).openCost().get(node))
            .isBetween(1.05, 1.1);
        assertThat(periods.get(t).closeCost().get(node) / periods.get(t - 1).closeCost().get(node))
            .isBetween(1.05, 1.1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5", "50%"})
  void growthIsAFactorOrARate(String growth) {
    assertThat(desk.multiPeriod("--nodes @n --flows @f --hubs 1,2,3 --growth " + growth).periods())
        .extracting(period -> period.hubs() + ":" + period.flow().get(0, 1))
        .containsExactly("1:10.0", "2:15.0", "3:22.5");
  }

  @Test
  void drawsFollowTheNameAndNotTheRowOrAnotherField() {
    desk.write("reversed", "name,x,y,close cost\nC,0,4,1\nB,3,0,1\nA,0,0,1");
    assertThat(desk.multiPeriod("--nodes @reversed --flows @f").periods().get(2).openCost().get(2))
        .isEqualTo(desk.multiPeriod("--nodes @n --flows @f").periods().get(2).openCost().get(0));
  }

  @Test
  void givenCostsHoldUntilAColumnChangesThem() {
    desk.write(
        "costs", "Name;X;Y;Opening cost (EUR);openCost 3\nA;0;0;1.500;9\nB;3,5;0;2;9\nC;0;4;3;9");
    assertThat(desk.multiPeriod("--nodes @costs --periods 4").periods())
        .extracting(period -> period.openCost().get(0))
        .containsExactly(1500.0, 1500.0, 9.0, 9.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multi-period --periods 2",
        "congestion",
        "multimodal",
        "hierarchical",
        "priority-queue"
      })
  void oneNodeTableServesEveryModel(String model) {
    desk.write(
        "all", "name,x,y,openCost,openCost3,hubCapacity,serviceTime\nA,0,0,1,2,3,4\nB,3,0,1,2,3,4");
    assertThat(desk.create(model + " --nodes @all").notes())
        .anyMatch(note -> note.contains("ignored the column"));
  }

  @Test
  void distancesComeFromCoordinates() {
    assertThat(desk.multiPeriod("--nodes @n").distance().get(1, 2)).isEqualTo(5);
    desk.write("globe", "city,latitude,longitude\nPole,90,0\nWest,0,-179.5\nEast,0,179.5");
    Matrix distance = desk.multiPeriod("--nodes @globe").distance();
    assertThat(distance.get(0, 1)).isCloseTo(10_007.54, within(0.01));
    assertThat(distance.get(1, 2)).isCloseTo(111.195, within(0.001));
  }

  @Test
  void readsTheCabAndApLayouts() {
    desk.write(
        "cab", "Some prose, 1987\nparam: W C :=\n1 1 0. 0\n1 2 5. 7.5\n2 1 6. 7.5\n2 2 0. 0;\n");
    assertThat(desk.flows("--network @cab")).isDeepEqualTo(new double[][] {{0, 5}, {6, 0}});
    desk.write("ap", "2\n0 0\n3000 4000\n1 2\n3 4\n2\n3\n0.75\n2\n").write("cap", "10\n20\n");
    CongestionInstance ap =
        (CongestionInstance)
            desk.create(
                    "congestion --network @ap --capacity @cap --fixed-cost 0 --service-time none")
                .instance();
    assertThat(
            List.of(
                ap.distance().get(0, 1), ap.flow().get(1, 1), ap.collection(), ap.distribution()))
        .containsExactly(5.0, 4.0, 3.0, 2.0);
    assertThat(ap.capacity()).contains(Vector.of(10, 20));
    assertThat(ap.capacityOn()).contains(CapacityOn.ORIGIN);
    assertThat(ap.time()).isEmpty();
    desk.write("cab", "1 1 0 0\n1 2 5 7\n")
        .refuses("multi-period --network @cab")
        .hasMessageContaining("no row for the pair 2 1");
    desk.write("ap", "2\n0 0\n3 4\n1 2\n3\n")
        .refuses("multi-period --network @ap")
        .hasMessageContaining("cut off");
  }

  @Test
  void candidatesComeFromNamesAColumnOrTheLargestFlows() {
    desk.write("marks", "name,x,y,hubCandidate\nA,0,0,yes\nB,3,0,\nC,0,4,x");
    HierarchicalInstance marked =
        (HierarchicalInstance)
            desk.create("hierarchical --nodes @marks --flows @f --central-candidates top:1")
                .instance();
    assertThat(marked.hubCandidates()).contains(List.of("A", "C"));
    assertThat(marked.centralCandidates()).contains(List.of("C"));
    assertThat(
            ((HierarchicalInstance)
                    desk.create("hierarchical --nodes @n --hub-candidates b,c").instance())
                .hubCandidates())
        .contains(List.of("B", "C"));
  }

  @Test
  void productsTakeThePriorityOfTheirFlag() {
    desk.write("list", "from,to,product,flow\nA,B,bulk,1\nA,B,express,2")
        .write("sizes", "name,x,y,capacity large\nA,0,0,70\nB,3,0,80");
    PriorityQueueInstance instance =
        (PriorityQueueInstance)
            desk.create("priority-queue --nodes @sizes --flows @list --products express,bulk")
                .instance();
    assertThat(instance.products())
        .extracting(product -> product.name() + product.flow().get(0, 1))
        .containsExactly("express2.0", "bulk1.0");
    assertThat(instance.levels().get(1).capacity()).isEqualTo(Vector.of(70, 80));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      multiperiod --random 5 | Did you mean "multi-period"?
      multi-period --hubs 2 | no data to start from
      multi-period --random 5 --flows @f | cannot go with --flows
      multi-period --random 5 --hubs 6 | --hubs is 6, but the network has 5 nodes
      multi-period --random 5 --alpha 0,6 | --alpha has "0,6"
      multi-period --random 5 --radius -1 | --radius is -1
      multi-period --random 5 --growth 0.05 | such as 5%
      multi-period --random 5 --open-cost 1,200 | gives 2 values for 5 nodes
      multi-period --random 5 --time-bound 3 | --time-bound is not a flag of multi-period
      multi-period --flows @f | Add --distances
      multi-period --nodes @n --flows @f @f --periods 1 | flows for 2 periods
      congestion --nodes @n --flows @f @f | one table of flows
      multimodal --random 5 --modes air:1 | three time factors
      """)
  void refusesFlagsThatDoNotFit(String command, String message) {
    desk.refuses(command).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      name,x,y,opnCost/A,0,0,1 | Did you mean "openCost"?
      name,x,y,openCost/A,0,0,1/B,1,1, | row 3, column D: the openCost of "B" is blank
      name,x,y/A,0,0/a,1,1 | repeated from row 2
      name,lat,lon/A,120,0 | row 2: lat is 120
      name,lat/A,1 | needs both lat and lon
      A,0,0/B,1,1 | no column is titled "name"
      """)
  void refusesAFaultyNodeTable(String table, String message) {
    desk.write("bad", table.replace('/', '\n'))
        .refuses("multi-period --nodes @bad")
        .hasMessageContaining(message);
  }
}
