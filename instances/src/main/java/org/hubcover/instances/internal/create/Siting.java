package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.internal.table.AllowedHubsTable;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Words;

/**
 * The site rules that the user gave. A flag replaces that part of the column of statuses.
 *
 * @param byPeriod the rules in force in each period; one in a model without periods
 * @param existing the hubs that are open today
 */
public record Siting(List<SiteRules> byPeriod, List<String> existing) {
  /** The rules of a model without periods. */
  public static Siting read(Recipe recipe, Matrix flow) {
    return read(recipe, flow, Optional.empty());
  }

  /** The same, where the model has a column of candidates that goes before the statuses. */
  public static Siting read(Recipe recipe, Matrix flow, Optional<List<String>> marked) {
    Siting siting =
        read(recipe, flow, marked, 1, flag -> recipe.given().text(flag).stream().toList());
    List<String> free =
        siting.existing.stream()
            .filter(hub -> !siting.rules().requiredHubs().contains(hub))
            .toList();
    if (!free.isEmpty()) {
      recipe
          .notes()
          .add(
              "This model has no periods, so an existing hub is only a candidate, at its full cost: "
                  + Words.quoteAll(free)
                  + ". To keep one open, mark it required.");
    }
    return siting;
  }

  private static Siting read(
      Recipe recipe,
      Matrix flow,
      Optional<List<String>> marked,
      int periods,
      Function<Parameter, List<String>> parts) {
    List<HubStatuses> statuses = HubStatuses.byPeriod(recipe, periods);
    NodeLists lists = new NodeLists(recipe, flow);
    NodeFinder finder = new NodeFinder(recipe);
    SiteRules shared =
        SiteRules.NONE
            .withAllowedHubs(allowedHubs(recipe, finder))
            .withHubGroups(GroupLimits.read(recipe, finder));
    reportReplaced(recipe, statuses, marked.isPresent());
    List<String> existing =
        recipe
            .given()
            .text(SiteFlags.EXISTING_HUBS)
            .map(text -> lists.read(SiteFlags.EXISTING_HUBS, text))
            .orElse(statuses.isEmpty() ? List.of() : statuses.get(0).existing());
    List<SiteRules> byPeriod = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      int period = t;
      Function<Parameter, Optional<List<String>>> flagged =
          flag -> {
            List<String> texts = parts.apply(flag);
            return texts.isEmpty()
                ? Optional.empty()
                : Optional.of(lists.read(flag, texts.get(Math.min(period, texts.size() - 1))));
          };
      Optional<HubStatuses> status = statuses.stream().skip(t).findFirst();
      List<String> required =
          flagged
              .apply(SiteFlags.REQUIRED_HUBS)
              .or(() -> status.map(HubStatuses::required))
              .orElse(List.of());
      // A later column of statuses may close an existing hub, so only the first column gains them.
      List<String> staying = status.equals(statuses.stream().findFirst()) ? existing : List.of();
      Optional<List<String>> candidates =
          flagged
              .apply(SiteFlags.HUB_CANDIDATES)
              .or(() -> marked)
              .or(
                  () ->
                      status.map(
                          column -> joined(column.candidates(), staying, "existing", recipe)))
              .map(names -> joined(names, required, "required", recipe));
      if (candidates.filter(List::isEmpty).isPresent()) {
        throw new InputException(
            "hubCandidates is empty"
                + (periods > 1 ? " in period " + (t + 1) : "")
                + ", so no node may be a hub. Give --hub-candidates at least one, or all.");
      }
      byPeriod.add(new SiteRules(candidates, required, shared.allowedHubs(), shared.hubGroups()));
    }
    return new Siting(byPeriod, existing);
  }

  /** The rules of a model with periods, between whose lists a flag has bars. */
  public static Siting overPeriods(Recipe recipe, Matrix flow, int periods) {
    Siting siting =
        read(recipe, flow, Optional.empty(), periods, flag -> NodeLists.byPeriod(recipe, flag));
    for (String hub : siting.existing) {
      IntStream.range(0, periods)
          .filter(
              t -> !siting.byPeriod.get(t).hubCandidates().orElse(siting.existing).contains(hub))
          .findFirst()
          .ifPresent(
              t ->
                  recipe
                      .notes()
                      .warn(
                          "The existing hub "
                              + Words.quote(hub)
                              + " is no candidate in period "
                              + (t + 1)
                              + ", so it must close."));
    }
    return siting;
  }

  /** The rules of the first or only period. */
  public SiteRules rules() {
    return byPeriod.get(0);
  }

  /** Whether a node is never a hub, so that its costs and capacity do not matter. */
  boolean rulesOut(String node) {
    return !existing.contains(node)
        && byPeriod.stream()
            .allMatch(
                rules -> rules.hubCandidates().filter(all -> !all.contains(node)).isPresent());
  }

  private static List<String> joined(
      List<String> candidates, List<String> hubs, String status, Recipe recipe) {
    List<String> more = hubs.stream().filter(hub -> !candidates.contains(hub)).toList();
    if (!more.isEmpty()) {
      recipe
          .notes()
          .add("Added to the candidates, as " + status + ": " + Words.quoteAll(more) + ".");
    }
    return Stream.concat(candidates.stream(), more.stream()).toList();
  }

  private static void reportReplaced(Recipe recipe, List<HubStatuses> statuses, boolean marked) {
    if (marked && !statuses.isEmpty() && !recipe.given().has(SiteFlags.HUB_CANDIDATES)) {
      recipe.notes().add("The column hubCandidate replaces the candidates of hubStatus.");
    }
    for (HubStatuses status : statuses) {
      reportReplaced(recipe, SiteFlags.HUB_CANDIDATES, status.candidates());
      reportReplaced(recipe, SiteFlags.REQUIRED_HUBS, status.required());
      reportReplaced(recipe, SiteFlags.EXISTING_HUBS, status.existing());
    }
  }

  private static void reportReplaced(Recipe recipe, Parameter flag, List<String> names) {
    if (recipe.given().has(flag) && !names.isEmpty()) {
      recipe.notes().add(flag + " replaces those of hubStatus: " + Words.quoteAll(names) + ".");
    }
  }

  private static Map<String, List<String>> allowedHubs(Recipe recipe, NodeFinder finder) {
    Optional<String> text = recipe.given().text(SiteFlags.ALLOWED_HUBS);
    if (text.isEmpty()) {
      return Map.of();
    }
    Map<String, Set<String>> hubsByNode = new TreeMap<>();
    for (AllowedHubsTable.Permit permit :
        AllowedHubsTable.read(
            TableFile.of(text.get()), finder::knows, recipe.tableOptions(), recipe.notes())) {
      Optional<String> node = finder.listed(permit.node());
      List<String> hubs =
          permit.hubs().stream().flatMap(hub -> finder.listed(hub).stream()).toList();
      node.ifPresent(name -> hubsByNode.computeIfAbsent(name, any -> new HashSet<>()).addAll(hubs));
    }
    List<String> names = recipe.network().names();
    Map<String, List<String>> allowed = new TreeMap<>();
    hubsByNode.forEach(
        (node, hubs) -> allowed.put(node, names.stream().filter(hubs::contains).toList()));
    List<String> alone =
        names.stream().filter(node -> List.of().equals(allowed.get(node))).toList();
    if (allowed.isEmpty()) {
      recipe.notes().warn("--allowed-hubs gives no node a hub, so every node may use any.");
    } else if (!alone.isEmpty()) {
      recipe
          .notes()
          .warn("These may use no other hub, so must be hubs: " + Words.quoteAll(alone) + ".");
    }
    return allowed;
  }
}
