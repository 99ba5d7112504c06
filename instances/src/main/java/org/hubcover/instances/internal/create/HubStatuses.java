package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.TextCell;
import org.hubcover.instances.internal.table.Vocabulary;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/**
 * What one column of statuses in the node table says.
 *
 * @param candidates the existing and required hubs included
 */
record HubStatuses(List<String> candidates, List<String> required, List<String> existing) {
  private static final List<String> WORDS = List.of("existing", "required", "candidate", "no");

  /** One for each period, or none without the column. {@code hubStatus3} holds from period 3 on. */
  static List<HubStatuses> byPeriod(Recipe recipe, int periods) {
    Parameter flag = SiteFlags.HUB_STATUS;
    if (recipe.given().is(flag, "none")) {
      return List.of();
    }
    Optional<String> title =
        recipe
            .chosenColumn(flag)
            .or(() -> Stream.of("hubStatus", "hubStatus1").filter(recipe::hasColumn).findFirst());
    if (title.isEmpty()) {
      return List.of();
    }
    List<HubStatuses> all = new ArrayList<>(List.of(read(recipe, title.get())));
    String stem = Vocabulary.squash(title.get()).replaceFirst("(?<=\\D)1$", "");
    for (int t = 2; t <= periods; t++) {
      all.add(recipe.hasColumn(stem + t) ? read(recipe, stem + t) : all.get(t - 2));
    }
    return all;
  }

  private static HubStatuses read(Recipe recipe, String title) {
    NodeTable table = recipe.nodeTable().orElseThrow();
    List<NodeTable.Entry> entries = table.entries(title);
    List<NodeTable.Entry> kept = entries.subList(0, recipe.size());
    checkLeftOut(
        entries.subList(recipe.size(), entries.size()), DataFlags.FIRST, "Move its row up", recipe);
    checkLeftOut(
        table.leftOut(title), DataFlags.USED_NODES, "Give it a flow, if only of 0", recipe);
    HubStatuses statuses =
        new HubStatuses(
            having(kept, "existing", "required", "candidate"),
            having(kept, "required"),
            having(kept, "existing"));
    if (statuses.candidates.isEmpty()) {
      throw new InputException(
          table.source()
              + ": the column "
              + Words.quote(title)
              + " lets no node be a hub. Mark some as candidate, or add --hub-status none.");
    }
    return statuses;
  }

  private static void checkLeftOut(
      List<NodeTable.Entry> entries, Parameter filter, String fix, Recipe recipe) {
    for (NodeTable.Entry entry : entries) {
      for (String status : List.of("existing", "required")) {
        if (words(entry.cell()).contains(status)) {
          throw entry
              .cell()
              .error(
                  filter
                      + " would leave out the "
                      + status
                      + " hub "
                      + Words.quote(entry.node())
                      + ". "
                      + fix
                      + ", or change its status.");
        }
      }
    }
    List<String> candidates = having(entries, "candidate");
    if (!candidates.isEmpty()) {
      recipe.notes().warn(filter + " left out the candidates " + Words.quoteAll(candidates) + ".");
    }
  }

  private static List<String> having(List<NodeTable.Entry> entries, String... statuses) {
    return entries.stream()
        .filter(entry -> !Collections.disjoint(words(entry.cell()), List.of(statuses)))
        .map(NodeTable.Entry::node)
        .toList();
  }

  /** A hub that is open today and must stay so is "existing required". */
  private static List<String> words(TextCell cell) {
    List<String> words =
        Arrays.stream(Names.key(cell.text()).split("[ ,;+/&]+", -1))
            .filter(word -> !word.isEmpty())
            .toList();
    Optional<String> unknown = words.stream().filter(word -> !WORDS.contains(word)).findFirst();
    if (unknown.isPresent() || (words.contains("no") && words.size() > 1)) {
      throw cell.error(
          Words.quote(cell.text())
              + " is not a hub status. "
              + Spelling.suggestOr(
                  unknown.orElse(""),
                  WORDS,
                  "Use existing, required, candidate, no or a blank, or add --hub-status none."));
    }
    return words;
  }
}
