package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Network;
import org.hubcover.models.Problem;

/**
 * How many of a result's designs have a hub at each site.
 *
 * @param periods the layers that are counted one by one, or none if the model has no periods
 * @param sites the most used first
 * @param caveats what the counts cover, and what they do not prove
 */
record SiteTally(List<String> periods, List<Tallied> sites, List<String> caveats) {
  /** Which of the designs listed use a site. */
  enum Reach {
    ALL,
    SOME,
    NONE
  }

  /**
   * One site.
   *
   * @param designs how many have a hub there at any time
   * @param byPeriod how many have one in each of the {@link #periods}
   */
  record Tallied(
      int node, String name, String status, Reach reach, int designs, List<Integer> byPeriod) {}

  /** Returns nothing where the hubs were given, or one design would only be said again. */
  static Optional<SiteTally> of(Result<?> result, List<DesignView> designs) {
    Question question = result.question();
    if (designs.isEmpty()
        || designs.get(0).networks().isEmpty()
        || !question.evaluatedHubs().isEmpty()) {
      return Optional.empty();
    }
    return result
        .problem()
        .flatMap(Problem::instance)
        .map(instance -> new SiteMarks(instance, question))
        .filter(marks -> designs.size() > 1 || (result.complete() && marks.any()))
        .map(marks -> count(marks, designs, caveats(result)));
  }

  JsonObject describe() {
    return new JsonObject()
        .put("periods", periods)
        .put("caveats", caveats)
        .put(
            "sites",
            sites.stream()
                .map(
                    site ->
                        new JsonObject()
                            .put("node", site.node())
                            .put("status", site.status())
                            .put("reach", Words.spelling(site.reach()))
                            .put("designs", site.designs())
                            .put("byPeriod", site.designs() > 0 ? site.byPeriod() : List.of()))
                .toList());
  }

  private static SiteTally count(SiteMarks marks, List<DesignView> designs, List<String> caveats) {
    List<Network> layers = designs.get(0).networks();
    List<String> periods =
        marks.periods() > 1 ? layers.stream().map(Network::label).toList() : List.of();
    List<Tallied> sites = new ArrayList<>();
    for (int node = 0; node < marks.size(); node++) {
      int site = node;
      Predicate<Network> isHub = network -> network.allocation().isHub(site);
      int used = howMany(designs, networks -> networks.stream().anyMatch(isHub));
      if (used > 0 || marks.isSite(node)) {
        Reach reach = used == 0 ? Reach.NONE : used < designs.size() ? Reach.SOME : Reach.ALL;
        List<Integer> byPeriod =
            IntStream.range(0, periods.size())
                .mapToObj(period -> howMany(designs, networks -> isHub.test(networks.get(period))))
                .toList();
        sites.add(new Tallied(node, marks.name(node), marks.status(node), reach, used, byPeriod));
      }
    }
    sites.sort(Comparator.comparingInt(site -> -site.designs()));
    return new SiteTally(periods, sites, caveats);
  }

  private static int howMany(List<DesignView> designs, Predicate<List<Network>> test) {
    return (int) designs.stream().map(DesignView::networks).filter(test).count();
  }

  private static List<String> caveats(Result<?> result) {
    Question question = result.question();
    String values =
        question.first().name() + (question.hasSecond() ? " and " + question.second().name() : "");
    List<String> caveats = new ArrayList<>(List.of(scope(result)));
    long unproven = result.rows().stream().filter(row -> !row.proven()).count();
    if (unproven > 0) {
      caveats.add(
          (unproven == result.rows().size()
                  ? "None of them is proven"
                  : unproven + (unproven == 1 ? " of them is" : " of them are") + " not proven")
              + ", so better designs may use other sites.");
    }
    caveats.add(
        ("A design that is not listed may tie with one of these on " + values)
            + " and use other sites, so the counts do not prove a site needed or useless.");
    return caveats;
  }

  private static String scope(Result<?> result) {
    Question question = result.question();
    String designs = Words.count(result.rows().size(), "design");
    if (result.stopped()) {
      return "The search was stopped, so this counts only the " + designs + " found so far.";
    }
    if (!result.complete()) {
      return "This counts only the "
          + designs
          + " listed. The front may have more, at other sites.";
    }
    String front =
        (question.limit().isPresent() ? " within the limit" : "")
            + (Captions.addsRules(question) ? " under the added rules" : "");
    return result
        .resolution()
        .map(question::inWords)
        .map(
            by ->
                "This counts the "
                    + designs
                    + " of the front"
                    + front
                    + ", to a resolution of "
                    + by
                    + ".")
        .orElse("This counts the " + designs + " of the whole front" + front + ".");
  }
}
