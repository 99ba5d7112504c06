package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Site rules and planning fields from a planner's tables and flags. */
class PlanningTablesTest {
  private static final String PLAIN = "name,x,y/Alder,0,0/Birch,4,0/Cedar,0,3/Hazel,9,9";
  private static final String SITES =
      "name,x,y,Hub status,region,operatingCost,operatingCost3,capacity,capacity2"
          + "/Alder,0,0,Existing,North,10,11,50,60/Birch,4,0,required,north,20,21,70,80"
          + "/Cedar,0,3,candidate,South,30,31,90,95/Hazel,9,9,,South,,,,";
  private static final List<String> THREE = List.of("Alder", "Birch", "Cedar");

  @TempDir Path folder;
  private Desk desk;

  @BeforeEach
  void writeTables() {
    desk =
        new Desk(folder)
            .lines("plain", PLAIN)
            .lines("sites", SITES)
            .lines("flows", "from,to,flow/Alder,Birch,5/Birch,Cedar,7/Cedar,Alder,1");
  }

  @Test
  void theNodeTableGivesStatusesAndOperatingCosts() {
    MultiPeriodInstance plan = desk.multiPeriod("--nodes @sites");
    assertThat(plan.existingHubs()).containsExactly("Alder");
    assertThat(plan.siteRules())
        .isEqualTo(SiteRules.NONE.withHubCandidates(THREE).withRequiredHubs(List.of("Birch")));
    assertThat(plan.periods().stream().map(period -> period.operatingCost().orElseThrow()))
        .containsExactly(
            Vector.of(10, 20, 30, 0), Vector.of(10, 20, 30, 0), Vector.of(11, 21, 31, 0));
    assertThat(desk.create("multi-period --nodes @sites").summary())
        .contains("Existing hubs: \"Alder\"", "Required hubs: \"Birch\"");
  }

  @Test
  void columnsThatWereIgnoredNeedTheFlagThatTheNoticeNames() {
    assertThat(desk.multiPeriod("--nodes @sites --hub-status none --operating-cost none"))
        .isEqualTo(desk.multiPeriod("--nodes @plain"));
    assertThat(desk.notes("multi-period --nodes @sites"))
        .contains("give --capacity capacity.", "add --hub-groups 1-2");
    for (String column : List.of("capacity", "@sites#capacity", "@sites")) {
      assertThat(
              desk.multiPeriod("--nodes @sites --capacity " + column).periods().stream()
                  .map(period -> period.capacity().orElseThrow().get(0)))
          .containsExactly(50.0, 60.0, 60.0);
    }
    desk.lines("marks", "name,x,y,hubCandidate,hubState/Alder,0,0,yes,a/Birch,4,0,no,b");
    Creation ignoring = desk.create("congestion --nodes @marks");
    assertThat(ignoring.instance().siteRules()).isEqualTo(SiteRules.NONE);
    assertThat(ignoring.notes()).anyMatch(note -> note.contains("--hub-candidates hubCandidate"));
    assertThat(ignoring.warnings()).anyMatch(note -> note.contains("Did you mean \"hubStatus\"?"));
    assertThat(
            desk.congestion("--nodes @marks --hub-candidates hubCandidate")
                .siteRules()
                .hubCandidates())
        .contains(List.of("Alder"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"congestion", "multimodal", "hierarchical", "priority-queue"})
  void withoutPeriodsAnExistingHubIsACandidate(String model) {
    Creation creation = desk.create(model + " --nodes @sites");
    assertThat(creation.instance().siteRules())
        .isEqualTo(SiteRules.NONE.withHubCandidates(THREE).withRequiredHubs(List.of("Birch")));
    assertThat(creation.notes())
        .anyMatch(note -> note.contains("only a candidate, at its full cost: \"Alder\""));
    assertThat(creation.warnings()).isEmpty();
  }

  @Test
  void flagsGiveEachPeriodItsOwn() {
    Creation creation =
        desk.create(
            "multi-period --nodes @plain --hubs 1-2,3,2- --budget 900,none,0 --existing-hubs hazel"
                + " --hub-candidates Alder;Hazel|Alder,Birch|all --required-hubs none|Cedar|");
    MultiPeriodInstance plan = creation.instance(MultiPeriodInstance.class);
    assertThat(plan.periods().stream().map(period -> period.minHubs() + "-" + period.hubs()))
        .containsExactly("1-2", "3-3", "2-4");
    assertThat(plan.periods().stream().map(Period::budget))
        .containsExactly(OptionalDouble.of(900), OptionalDouble.empty(), OptionalDouble.of(0));
    assertThat(plan.siteRulesByPeriod().stream().map(rules -> rules.hubCandidates().orElseThrow()))
        .containsExactly(
            List.of("Alder", "Hazel"), THREE, List.of("Alder", "Birch", "Cedar", "Hazel"));
    assertThat(plan.siteRulesByPeriod().stream().map(SiteRules::requiredHubs))
        .containsExactly(List.of(), List.of("Cedar"), List.of());
    assertThat(creation.warnings())
        .containsExactly(
            "WARNING: The existing hub \"Hazel\" is no candidate in period 2, so it must close.");
    assertThat(plan.periods())
        .allMatch(period -> period.operatingCost().isEmpty() && period.capacity().isEmpty());
  }

  @Test
  void aLaterStatusHoldsFromItsPeriod() {
    desk.lines(
        "later", "name,x,y,hubStatus,hubStatus2/A,0,0,existing required,no/B,4,0,no,candidate");
    assertThat(desk.multiPeriod("--nodes @later").siteRulesByPeriod())
        .containsExactly(
            SiteRules.NONE.withHubCandidates(List.of("A")).withRequiredHubs(List.of("A")),
            SiteRules.NONE.withHubCandidates(List.of("B")),
            SiteRules.NONE.withHubCandidates(List.of("B")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,hub/Hazel,Cedar/Hazel,Alder/Birch,Alder",
        "Hub;Town/cedar;Hazel/Alder;Hazel/Alder;Birch",
        "Who may use what/node,hubs,note/Hazel,Cedar; Alder,far/Birch,Alder,/Cedar,,",
        "Hazel,Cedar,Alder/Birch,Alder",
        "node,hub,allowed/Hazel,Cedar,yes/Hazel,Alder,yes/Hazel,Birch,no/Birch,Alder,1",
        ",Cedar,Alder/Hazel,x,x/Birch,,x/Alder,,",
        "node \\ hub,Alder,Birch,Cedar,Notes/Birch,1,0,0,ferry/Hazel,1,0,1,"
      })
  void allowedHubsComeInAnyLayout(String table) {
    desk.lines("allowed", table);
    assertThat(desk.congestion("--nodes @plain --allowed-hubs @allowed").siteRules().allowedHubs())
        .isEqualTo(Map.of("Hazel", List.of("Alder", "Cedar"), "Birch", List.of("Alder")));
  }

  @Test
  void numberedNodesAreNotTakenForYesAndNo() {
    desk.lines("list", "2,1/3,1").lines("matrix", ",1,2/2,1,0/3,1,0");
    for (String table : List.of("@list", "@matrix")) {
      assertThat(desk.congestion("--random 3 --allowed-hubs " + table).siteRules().allowedHubs())
          .isEqualTo(Map.of("2", List.of("1"), "3", List.of("1")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"North:1-,0-1", "North:1-;South:0-1", "@limits", "@members"})
  void groupsComeFromRegionsOrTheirOwnTable(String limits) {
    desk.lines("limits", "Region;Min hubs;Max hubs/;(count);(count)/North;1E+00;/South;;1")
        .lines("members", "name,nodes,min,max/North,Alder; Birch,1,/South,\"Cedar, Hazel\",-,1");
    assertThat(desk.multiPeriod("--nodes @sites --hub-groups " + limits).siteRules().hubGroups())
        .containsExactly(
            new HubGroup(
                "North", List.of("Alder", "Birch"), OptionalInt.of(1), OptionalInt.empty()),
            new HubGroup(
                "South", List.of("Cedar", "Hazel"), OptionalInt.empty(), OptionalInt.of(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,promise/Alder,Birch,5/Birch,Alder,6/Cedar,Birch,7",
        "from,to,flow,promised km/Alder,Birch,1,5/Birch,Alder,1,6/Cedar,Birch,1,7/Hazel,Birch,1,",
        "from,to,km/Alder,Birch,5/Birch,Alder,6/Cedar,Birch,7",
        ",Alder,Birch,Cedar/Alder,,5,/Birch,6,,/Cedar,,7,"
      })
  void aPromiseHoldsBothWaysAndTheDefaultFillsTheRest(String table) {
    desk.lines("promises", table);
    String flags = "--nodes @plain --flows @flows --radius @promises";
    assertThat(desk.multiPeriod(flags + " --default-radius 9").pairRadius().orElseThrow().toArray())
        .isDeepEqualTo(new double[][] {{0, 5, 9, 9}, {6, 0, 7, 9}, {9, 7, 0, 9}, {9, 9, 9, 0}});
    desk.refuses("multi-period " + flags)
        .hasMessageContainingAll(
            "no radius from \"Cedar\" to \"Alder\", which has flow", "--default-radius");
  }

  @Test
  void theSheetsOfAWorkbookAreReadOnRequest() {
    Xlsx book =
        new Xlsx()
            .sheet("Flows", "from|to|flow\nAlder|Birch|5")
            .sheet("Nodes", "name|x|y|region|capacity\nAlder|0|0|N|7\nBirch|4|0|S|8");
    desk.write("book.xlsx", book.bytes());
    MultiPeriodInstance plain = desk.multiPeriod("--network @book.xlsx");
    book.sheet("Promises", "from|to|promise\nAlder|Birch|3")
        .sheet("Allowed", "node|hub\nAlder|Birch")
        .sheet("Regions", "region|max\nN|0")
        .sheet("Budgets", "year|budget\n2027|20\n2026|10");
    desk.write("book.xlsx", book.bytes());
    assertThat(desk.multiPeriod("--network @book.xlsx")).isEqualTo(plain);
    String flags =
        desk.create("multi-period --network @book.xlsx").notes().stream()
            .filter(note -> note.contains("To use it, give "))
            .map(note -> note.replaceAll(".*To use it, give|\"|\\.$", ""))
            .collect(Collectors.joining());
    Creation creation = desk.create("multi-period --network @book.xlsx" + flags);
    MultiPeriodInstance plan = creation.instance(MultiPeriodInstance.class);
    assertThat(plan.radius(1, 0)).isEqualTo(3);
    assertThat(plan.siteRules().allowedHubs()).containsOnlyKeys("Alder");
    assertThat(plan.siteRules().hubGroups()).extracting(HubGroup::name).containsExactly("N");
    assertThat(plan.periods().stream().map(period -> period.budget().orElseThrow()))
        .containsExactly(10.0, 20.0);
    assertThat(plan.periods().get(1).capacity()).contains(Vector.of(7, 8));
    assertThat(creation.notes()).noneMatch(note -> note.contains("ignored"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      name,x,y,hubStatus/A,0,0,exsting ! --nodes @t ! t, row 2, column D: "exsting" is not a hub status. Did you mean "existing"?
      name,x,y,hubStatus/A,0,0,no ! --nodes @t ! lets no node be a hub
      name,x,y,hubStatus,operatingCost/A,0,0,candidate, ! --nodes @t ! row 2, column E: the operatingCost of "A" is blank
      - ! --nodes @sites --first 1 ! row 3, column D: --first would leave out the required hub "Birch"
      from,to,flow/Birch,Cedar,1 ! --nodes @sites --flows @t --used-nodes ! row 2, column D: --used-nodes would leave out the existing hub "Alder"
      - ! --nodes @plain --first 2 --required-hubs Cedar ! "Cedar", which --first leaves out
      - ! --nodes @plain --flows @flows --used-nodes --existing-hubs Hazel ! "Hazel", which --used-nodes leaves out
      name,now/Alder,no/Birch,no/Cedar,no/Hazel,yes ! --nodes @plain --first 3 --existing-hubs @t#now ! row 5, column B: this marks a hub that is not among the nodes
      name,x,y,now/Alder,0,0,no/Hazel,1,1,yes ! --nodes @t --first 1 --existing-hubs now ! "Hazel", which --first leaves out
      - ! --nodes @plain --required-hubs Ceder ! --required-hubs names "Ceder", which is not a node. Did you mean "Cedar"?
      - ! --nodes @plain --hub-candidates none ! no node may be a hub
      - ! --nodes @plain --hub-candidates Alder|Birch --periods 3 ! --hub-candidates has 2 lists for 3 periods
      - ! --nodes @plain --hub-status state ! which is no column of --nodes
      node,hub/Hazel,Ceder ! --nodes @plain --allowed-hubs @t ! t, row 2, column B: "Ceder" is not a node. Did you mean "Cedar"?
      node,hub/Hazle,Ceder/Birch,Alder ! --nodes @plain --allowed-hubs @t ! row 2, column A: "Hazle" is not a node
      Hazle,Ceder/Birch,Alder ! --nodes @plain --allowed-hubs @t ! row 1, column A: "Hazle" is not a node
      ,Alder,Birch/Hazel,yes,maybe ! --nodes @plain --allowed-hubs @t ! row 2, column C: "maybe" is neither yes nor no
      hub \\ node,Alder,Birch/Hazel,1,0 ! --nodes @plain --allowed-hubs @t ! the rows are hubs
      from,to,promise/Alder,Brich,5 ! --nodes @plain --radius @t ! t, row 2: "Brich" is not a node. Did you mean "Birch"?
      from,to,promise/Alder,Birch,5/Alder,Birch,6 ! --nodes @plain --radius @t ! rows 2 and 3 both give the radius
      - ! --nodes @plain --radius 5 --default-radius 6 ! use --radius alone
      - ! --nodes @sites --hub-groups Norht:1 ! no node is in the region "Norht". Did you mean "North"?
      - ! --nodes @sites --hub-groups 2-1 ! the smaller number first
      - ! --nodes @sites --hub-groups region ! one range for every region
      - ! --nodes @sites --region region ! --region has no effect
      - ! --nodes @plain --hub-groups 1-2 ! Give --nodes a region column
      region,min,max/North,2,1 ! --nodes @sites --hub-groups @t ! t, row 2, column A: the group "North" of hubGroups has min 2
      region,min,max/North,1.5, ! --nodes @sites --hub-groups @t ! row 2, column B: "1.5" is not a number of hubs
      region,min,mx/North,1,2 ! --nodes @sites --hub-groups @t ! Did you mean "max"?
      region,min/North,1/north,2 ! --nodes @sites --hub-groups @t ! row 3, column A: the group "north" is repeated
      - ! --nodes @plain --hubs 0-2 ! a whole number from 1
      - ! --nodes @plain --hubs 2-5 ! the network has 4 nodes
      - ! --nodes @plain --hubs two ! a range such as 2-4
      - ! --nodes @plain --budget 1,000 ! without thousands separators
      - ! --nodes @plain --budget 5,6 --hubs 1,2,3 ! --budget has 2 budgets for 3 periods
      year,budget/2026,5/2026,6 ! --nodes @plain --budget @t ! row 3, column A: the period "2026" is repeated
      year,budget/2026,/2027, ! --nodes @plain --budget @t ! every budget is blank
      - ! --nodes @plain --capacity random ! never drawn
      - ! --nodes @plain --operating-cost random ! never drawn
      - ! --nodes @plain --capacity 5 --allocation multiple ! --capacity needs --allocation single
      """)
  void refusesWithThePlaceAndTheFix(String table, String flags, String message) {
    desk.lines("t", table).refuses("multi-period " + flags).hasMessageContaining(message);
  }
}
