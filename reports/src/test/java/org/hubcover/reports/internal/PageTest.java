package org.hubcover.reports.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.reports.internal.PlannedTowns.NAMES;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.Node;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.reports.Background;
import org.hubcover.reports.Report;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PageTest {
  @TempDir static Path profile;
  private static Browser browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws Exception {
    browser = Browser.start(profile);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.stop();
    }
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void opensAtTheKneeAndSaysWhatEachStepBuys() throws Exception {
    open(Report.of(towns().pareto()));
    assertThat(browser.text("#status")).startsWith("The whole front: 3 designs, proven.");
    assertThat(browser.text("#design h2")).isEqualTo("Design 2 (knee)");
    assertThat(browser.texts("#summary dd")).containsExactly("70", "20", "47.29%", "yes");
    assertThat(browser.text("#summary p"))
        .endsWith("10 more cost buys 26 more flow, or 2.6 per unit.");
    assertThat(browser.count("#front .proven")).isEqualTo(3);
    assertThat(browser.count("#front .knee")).isOne();
    assertThat(browser.count("#rates .choice")).isEqualTo(2);
  }

  @Test
  void clicksShowEachPeriodsNetwork() throws Exception {
    open(Report.of(towns().pareto()));
    browser.click("#front .choice");
    assertThat(browser.texts("#map .hub")).containsExactly(NAMES.get(1) + ": hub, opened");
    assertThat(browser.count("#map .spoke")).isEqualTo(4);
    assertThat(browser.count("#map .closed")).isZero();
    browser.click("label[for=layer-1]");
    assertThat(browser.texts("#map .hub")).containsExactly(NAMES.get(3) + ": hub, opened");
    assertThat(browser.text("#map .node:has(.closed)")).startsWith(NAMES.get(1));
    assertThat(browser.count("#map .uncovered")).isEqualTo(10);
    assertThat(browser.value("location.hash").asText()).isEqualTo("#design=1&layer=2");

    browser.open(page(), "#design=3&layer=2");
    assertThat(browser.texts("#map .hub")).containsExactly(NAMES.get(0) + ": hub");
  }

  @Test
  void worksByKeyboardAlone() throws Exception {
    open(Report.of(towns().pareto()));
    browser.tabTo("#front .choice");
    browser.press("ArrowLeft");
    assertThat(browser.text("#design h2")).isEqualTo("Design 3");
    browser.press("End");
    assertThat(browser.text("#design h2")).isEqualTo("Design 1");
    browser.tabTo("[name=layer]");
    browser.press("ArrowRight");
    assertThat(browser.text("#map .hub")).startsWith(NAMES.get(3));

    double before = browser.box("#map .hub").get("left").asDouble();
    browser.tabTo("[title='Zoom in']");
    browser.press("Enter");
    double zoomed = browser.box("#map .hub").get("left").asDouble();
    browser.tabTo("#map");
    browser.press("ArrowRight");
    assertThat(zoomed)
        .isGreaterThan(before)
        .isGreaterThan(browser.box("#map .hub").get("left").asDouble());

    browser.tabTo("#list input");
    browser.press("ArrowDown");
    assertThat(browser.text("#front [aria-checked=true]")).startsWith("Design 2");
  }

  @Test
  void namesStayText() throws Exception {
    open(Report.of(towns().pareto()));
    assertThat(browser.text("h1")).isEqualTo(PlannedTowns.TITLE);
    assertThat(browser.value("document.title").asText()).startsWith(PlannedTowns.TITLE);
    assertThat(browser.text("#tables")).contains(NAMES);
    assertThat(browser.count("img")).isZero();
    assertThat(browser.count("script")).isEqualTo(3);
  }

  @Test
  void plotsSaveAsSvgThatStandsAlone() throws Exception {
    open(
        Report.of(
            Hubcover.of(PlannedTowns.instance(at -> Node.named(NAMES.get(at) + "\u0001")))
                .pareto()));
    for (String plot : List.of("front", "rates", "map")) {
      browser.click("section:has(#" + plot + ") [title^='Save SVG']");
      Path file = browser.download("title-script-alert-2-script-" + plot + ".svg");
      Element svg =
          DocumentBuilderFactory.newDefaultNSInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getDocumentElement();
      assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
      assertThat(svg.getTextContent()).contains(plot.equals("map") ? NAMES.get(0) : "Design 2");
    }
  }

  @Test
  void tellsProvenFromUnprovenAndDrawsTheBounds() throws Exception {
    var problem = Problems.of(PlannedTowns.instance());
    var points =
        List.of(PlannedTowns.staying(problem, 1, false), PlannedTowns.staying(problem, 0, true));
    List<Bound> bounds =
        List.of(new Bound(POSITIVE_INFINITY, -140), new Bound(15, -50), new Bound(12, -60));
    openStopped(problem, new Front<>(points, Front.Ending.STOPPED, bounds));
    assertThat(browser.text("#status")).startsWith("Stopped early: 2 designs, 1 proven.");
    assertThat(browser.text("#front .choice:has(.unproven)"))
        .isEqualTo("Design 1: flow 70, cost 20, not proven");
    assertThat(browser.value("report.bounds").toString()).isEqualTo("[[15,50],[null,140]]");
    assertThat(browser.box("#front .bound").get("top").asDouble())
        .isLessThan(browser.box("#front .unproven").get("top").asDouble());

    openStopped(problem, new Front<>(List.of(), Front.Ending.STOPPED, bounds));
    assertThat(browser.text("#status"))
        .isEqualTo("No design was found. This does not show that there is none.");
    assertThat(browser.texts("#list td")).containsExactly("15", "50", "any", "140");
  }

  @Test
  void solveShowsOneDesignAndClaimsNoWholeFront() throws Exception {
    open(Report.of(towns().limit(30).solve()));
    assertThat(browser.text("#about")).contains("cost at most 30");
    assertThat(browser.text("#status")).startsWith("A proven design.");
    assertThat(browser.text("#map .hub")).startsWith(NAMES.get(1));
  }

  @Test
  void aComparisonPlotsEachMethodsBounds() throws Exception {
    var problem = Problems.of(PlannedTowns.instance());
    List<double[]> steps =
        List.of(
            new double[] {-148, POSITIVE_INFINITY, 2},
            new double[] {-90, -44, 1},
            new double[] {-70, -70, 0});
    var found = Front.of(List.of(PlannedTowns.staying(problem, 1, true)), Front.Ending.PARTIAL);
    var slow =
        new PlannedTowns.Canned<>(
            "slow", found.within(Window.upTo(0)), NEGATIVE_INFINITY, steps.subList(0, 1));
    open(
        Report.of(
            PlannedTowns.solvedBy(
                    problem, List.of(slow, new PlannedTowns.Canned<>("fast", found, -70, steps)))
                .compare("slow", "fast")));
    assertThat(browser.text("#status")).isEqualTo("The most flow is 70. 1 of 2 methods proved it.");
    assertThat(browser.texts("#bounds .trial"))
        .containsExactly("slow: 1 iteration", "fast: 3 iterations");
    assertThat(browser.box("#bounds .trial + .trial .bound").get("top").asDouble())
        .isLessThan(browser.box("#bounds .trial + .trial .best").get("top").asDouble());
    assertThat(browser.texts("#list .chosen td"))
        .startsWith("fast", "70", "70", "0%", "3", "3")
        .endsWith("yes");

    open(Report.of(towns().compare("search")));
    assertThat(browser.text("#design h2")).isEqualTo("The design of search");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"multi-period", "congestion", "multimodal", "hierarchical", "priority-queue"})
  void everyModelHasItsMap(String model) throws Exception {
    Result<?> result =
        Hubcover.open(Path.of(System.getProperty("hubcover.root"), "examples", model + ".json"))
            .sample(3);
    open(Report.of(result));
    var points = new ObjectMapper().readTree(result.toJson()).get("points");
    browser.open(page(), "#design=1");
    List<String> hubs = new ArrayList<>();
    points.get(0).findValue("hubs").forEach(hub -> hubs.add(hub.asText()));
    assertThat(browser.texts("#map .hub"))
        .map(title -> title.split(": hub", -1)[0])
        .isEqualTo(hubs);
    assertThat(browser.count("#map .hub, #map .node"))
        .isEqualTo(points.get(0).findValue("allocation").size());
  }

  @Test
  void aUsersMilpShowsItsVariablesInPlaceOfAMap() throws Exception {
    String model =
        """
        NAME pick
        OBJSENSE
         MAX
        ROWS
         N gain
         L room
        COLUMNS
         <b>x gain 3 room 1
         y gain 2 room 1
        RHS
         rhs room 1
        ENDATA
        """;
    open(Report.of(Hubcover.open(Files.writeString(folder.resolve("own.mps"), model)).solve()));
    assertThat(browser.text("#status")).isEqualTo("A proven design. It cannot be beaten on gain.");
    assertThat(browser.texts("#design td")).containsExactly("<b>x", "1");
    assertThat(browser.count("#map")).isZero();
  }

  @Test
  void drawsSegmentsAndOpenEnds() throws Exception {
    open(Report.of(SplitLine.hubcover().pareto()));
    assertThat(browser.text("#status")).contains("2 segments and 1 isolated point, proven.");
    assertThat(browser.count("#front .segment")).isEqualTo(2);
    assertThat(browser.count("#front .open")).isEqualTo(2);
    assertThat(browser.count("#front .proven")).isEqualTo(3);
    assertThat(browser.count("#front .unproven")).isZero();
    assertThat(browser.count("#rates .choice")).isEqualTo(2);
    browser.click("#front .open");
    assertThat(browser.text("#summary p"))
        .endsWith("only marks where a segment ends. It mixes with design 1 along a segment.");
  }

  @Test
  void anInstanceWithoutRulesHasAPlainMap() throws Exception {
    open(Report.of(towns().pareto()));
    assertThat(browser.texts("#map .legend text"))
        .containsExactly("Hub opened", "Node and its hub", "Largest uncovered flows");
    assertThat(browser.texts("#periods th"))
        .containsExactly("When", "Open", "Keep", "Close", "Opening", "Closing", "Spending");
    assertThat(browser.count("#loads, #baseline > *, #map .background")).isZero();
    assertThat(browser.text("#what-if")).isEmpty();
  }

  @Test
  void showsThePlanTheLoadsAndTheSites() throws Exception {
    open(Report.of(Hubcover.of(PlannedTowns.planned()).pareto()));
    browser.open(page(), "#design=1");
    assertThat(browser.texts("#periods tr:nth-child(1) td"))
        .containsExactly(
            "period 1", NAMES.get(1), "–", NAMES.get(0), "20", "50", "5", "75", "100", "75%");
    assertThat(browser.texts("#periods .total td")).containsSequence("90", "51", "10", "151");
    assertThat(browser.texts("#loads td"))
        .containsExactly(
            NAMES.get(1), "106 of 200 (53%)", "–", NAMES.get(3), "–", "106 of 200 (53%)");
    assertThat(browser.text("#map .node:has(.existing):has(.closed)")).startsWith(NAMES.get(0));
    assertThat(browser.texts("#map .node:has(.candidate)")).hasSize(2);
    assertThat(browser.texts("#map .legend text")).contains("Existing hub", "Candidate site");
    assertThat(browser.texts("#sites dd"))
        .containsExactly(
            "No site",
            NAMES.get(1) + "; " + NAMES.get(0) + " (existing); " + NAMES.get(3),
            NAMES.get(2));
  }

  @Test
  void theBaselineIsChosenLikeADesign() throws Exception {
    open(Report.of(towns().baseline(NAMES.get(3)).forbid(NAMES.get(0)).pareto()));
    assertThat(browser.text("#what-if")).isEqualTo("Forbidden: " + NAMES.get(0));
    assertThat(browser.value("document.title").asText()).contains("Forbidden: " + NAMES.get(0));
    assertThat(browser.text("#status")).startsWith("The whole front under the added rules");
    assertThat(browser.text("#baseline li")).contains("The baseline has flow 70 and cost 70.");
    assertThat(browser.text("#map .node:has(.forbidden)")).startsWith(NAMES.get(0));
    assertThat(browser.count("#map .candidate, img")).isZero();

    browser.click("#front .baseline");
    assertThat(browser.text("#design h2")).isEqualTo("Baseline");
    assertThat(browser.texts("#summary dd"))
        .containsExactly("70", "70", "47.29%", "for these hubs");
    assertThat(browser.text("#map .hub")).startsWith(NAMES.get(3));
    assertThat(browser.value("location.hash").asText()).isEqualTo("#baseline=1");
    browser.click("#baseline [title^='Same flow']");
    assertThat(browser.text("#summary p"))
        .endsWith("Against the baseline: the same flow and 50 less cost.");
    assertThat(browser.value("location.hash").asText()).isEqualTo("#design=2");

    open(Report.of(towns().baseline(NAMES.get(3)).limit(1).pareto()));
    assertThat(browser.text("#status")).startsWith("No design exists within the limit.");
    assertThat(browser.text("#design h2")).isEqualTo("Baseline");
  }

  @Test
  void evaluatedHubsClaimNoFrontAndShowWhatTheyBreak() throws Exception {
    open(Report.of(Hubcover.of(PlannedTowns.planned()).evaluate(NAMES.get(3))));
    assertThat(browser.text("#what-if")).isEqualTo("Evaluated hubs: " + NAMES.get(3));
    assertThat(browser.text("#status"))
        .isEqualTo("The best that these hubs can do: 1 design, proven. Other hubs may do better.");
    assertThat(browser.text("header .warning li")).contains("budget");
    assertThat(browser.texts("#periods .over")).containsExactly("over by 25");
    assertThat(browser.count("#sites > *")).isZero();

    open(Report.of(towns().require(NAMES.get(3)).pareto()));
    assertThat(browser.texts("#map .hub:has(.required)"))
        .containsExactly(NAMES.get(3) + ": hub, opened, required");
  }

  @Test
  void theBackgroundStaysUnderItsNodesAndItsTextStaysOut() throws Exception {
    // Its corners are the first and the fourth town.
    String land =
        """
        {"type": "Feature", "properties": {"name": "<img id=intruder>"}, "geometry":
          {"type": "Polygon", "coordinates": [[[30, 40], [33, 40], [33, 41], [30, 40]]]}}
        """;
    Background coast = Background.read(Files.writeString(folder.resolve("a&b.json"), land));
    open(Report.of(towns().limit(10).solve()).background(coast));
    assertThat(Files.readString(page())).doesNotContain("intruder");
    for (int zoom = 0; zoom < 2; zoom++) {
      var area = browser.box("#map .background path");
      var hub = browser.box("#map .hub");
      assertThat(area.get("left").asDouble())
          .isBetween(hub.get("left").asDouble(), hub.get("right").asDouble());
      assertThat(area.get("bottom").asDouble())
          .isBetween(hub.get("top").asDouble(), hub.get("bottom").asDouble());
      browser.click("[title='Zoom in']");
    }

    open(
        Report.of(Hubcover.of(PlannedTowns.instance(at -> Node.named(NAMES.get(at)))).solve())
            .background(coast));
    assertThat(browser.text("#design .warning"))
        .startsWith("The background \"a&b.json\" is not drawn");
  }

  private static Hubcover<?> towns() {
    return Hubcover.of(PlannedTowns.instance());
  }

  private Path page() {
    return folder.resolve("the report.html");
  }

  private <D> void openStopped(Problem<D> problem, Front<D> front) throws Exception {
    open(
        Report.of(
            PlannedTowns.solvedBy(
                    problem, List.of(new PlannedTowns.Canned<>("test", front, 0, List.of())))
                .method("test")
                .pareto()));
  }

  private void open(Report report) throws Exception {
    report.write(page());
    browser.open(page(), "");
  }
}
