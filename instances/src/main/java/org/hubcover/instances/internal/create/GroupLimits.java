package org.hubcover.instances.internal.create;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.table.GroupTable;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.internal.table.NodeTable;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.internal.table.TextCell;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** Makes the groups of {@code --hub-groups}, from its limits and the regions of the node table. */
final class GroupLimits {
  private static final Parameter FLAG = SiteFlags.HUB_GROUPS;

  private final Recipe recipe;
  private final NodeFinder finder;
  private final Map<String, HubGroup> groups = new LinkedHashMap<>();
  private boolean usedRegions;

  private GroupLimits(Recipe recipe, NodeFinder finder) {
    this.recipe = recipe;
    this.finder = finder;
  }

  static List<HubGroup> read(Recipe recipe, NodeFinder finder) {
    GroupLimits reader = new GroupLimits(recipe, finder);
    recipe.given().text(FLAG).ifPresent(text -> reader.limits(text).forEach(reader::add));
    if (recipe.given().has(SiteFlags.REGION) && !reader.usedRegions) {
      throw new InputException(
          "--region has no effect without limits on its regions. Add some, as in --hub-groups 1-2.");
    }
    if (reader.usedRegions) {
      reader.reportUnlimited();
    }
    return List.copyOf(reader.groups.values());
  }

  private List<GroupTable.Limits> limits(String text) {
    Optional<TableFile> file = TableFile.existing(text);
    if (file.isPresent() && CountRange.parse(FLAG, text).isEmpty()) {
      return GroupTable.read(file.get(), recipe.tableOptions(), recipe.notes());
    }
    List<GroupTable.Limits> limits = new ArrayList<>();
    List<CountRange> forOthers = new ArrayList<>();
    for (TextCell item : new TextCell(text, FLAG.toString()).names(name -> false)) {
      int colon = item.text().lastIndexOf(':');
      CountRange range =
          CountRange.parse(FLAG, item.text().substring(colon + 1))
              .orElseThrow(() -> refusal(item.text()));
      if (colon < 0) {
        forOthers.add(range);
      } else {
        limits.add(limits(item.text().substring(0, colon).strip(), range));
      }
    }
    if (forOthers.size() > 1 || (forOthers.isEmpty() && limits.isEmpty())) {
      throw refusal(text);
    }
    Set<String> named = Names.keys(limits.stream().map(group -> group.name().text()).toList());
    for (CountRange range : forOthers) {
      regionNames().stream()
          .filter(region -> !named.contains(Names.key(region)))
          .forEach(region -> limits.add(limits(region, range)));
    }
    return limits;
  }

  private static InputException refusal(String text) {
    return Given.refusal(
        FLAG,
        text,
        "one range for every region, such as 1-2, ranges by name, such as North:1-,South:0-2, or a table that exists");
  }

  private static GroupTable.Limits limits(String region, CountRange range) {
    return new GroupTable.Limits(
        new TextCell(region, FLAG.toString()),
        new TextCell("", FLAG.toString()),
        range.min() == 0 ? OptionalInt.empty() : OptionalInt.of(range.min()),
        range.max());
  }

  private void add(GroupTable.Limits limits) {
    TextCell name = limits.name();
    String key = Names.key(name.text());
    if (groups.containsKey(key)) {
      throw name.error(
          "the group " + Words.quote(name.text()) + " is repeated. Give its limits once.");
    }
    boolean isRegion = limits.nodes().text().isEmpty();
    List<String> nodes =
        isRegion
            ? nodesOf(name)
            : limits.nodes().names(finder::knows).stream()
                .flatMap(node -> finder.listed(node).stream())
                .distinct()
                .toList();
    if (nodes.isEmpty()) {
      throw name.error("no node of " + Words.quote(name.text()) + " is kept. Remove its limits.");
    }
    try {
      groups.put(key, new HubGroup(name.text(), nodes, limits.min(), limits.max()));
    } catch (InputException e) {
      throw name.error(e.getMessage());
    }
  }

  private List<String> nodesOf(TextCell region) {
    List<String> nodes =
        regions().stream()
            .filter(entry -> Names.key(entry.cell().text()).equals(Names.key(region.text())))
            .map(NodeTable.Entry::node)
            .toList();
    if (nodes.isEmpty()) {
      throw region.error(
          "no node is in the region "
              + Words.quote(region.text())
              + ". "
              + Spelling.suggestOr(
                  region.text(),
                  regionNames(),
                  "The regions are " + Words.quoteAll(regionNames()) + "."));
    }
    return nodes;
  }

  private List<NodeTable.Entry> regions() {
    usedRegions = true;
    String title = recipe.chosenColumn(SiteFlags.REGION).orElse("region");
    List<NodeTable.Entry> entries =
        recipe.hasColumn(title)
            ? recipe.nodeTable().orElseThrow().entries(title).subList(0, recipe.size())
            : List.of();
    if (entries.stream().allMatch(entry -> entry.cell().text().isEmpty())) {
      throw new InputException(
          "--hub-groups needs the nodes of each group. Give --nodes a region column, name another"
              + " with --region, or give a table with the columns name, nodes, min and max.");
    }
    return entries;
  }

  /** Each region in its commonest spelling. */
  private List<String> regionNames() {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    for (NodeTable.Entry entry : regions()) {
      String text = entry.cell().text();
      spellings.computeIfAbsent(Names.key(text), key -> new ArrayList<>()).add(text);
    }
    spellings.remove("");
    return spellings.values().stream()
        .map(
            all ->
                Collections.max(
                    all, Comparator.comparingInt(text -> Collections.frequency(all, text))))
        .toList();
  }

  /**
   * A misspelt region in the node table shows as one without limits, or as one of a single node.
   */
  private void reportUnlimited() {
    List<String> names = regionNames();
    List<String> free =
        names.stream().filter(name -> !groups.containsKey(Names.key(name))).toList();
    if (!free.isEmpty()) {
      recipe.notes().add("--hub-groups sets no limit for " + Words.quoteAll(free) + ".");
    }
    Map<String, List<NodeTable.Entry>> byRegion =
        regions().stream().collect(Collectors.groupingBy(entry -> Names.key(entry.cell().text())));
    List<String> common =
        names.stream()
            .filter(name -> byRegion.getOrDefault(Names.key(name), List.of()).size() > 1)
            .toList();
    for (NodeTable.Entry entry : regions()) {
      String region = entry.cell().text();
      boolean alone = byRegion.getOrDefault(Names.key(region), List.of()).size() == 1;
      String meant = alone && region.length() > 3 ? Spelling.suggestWithin(1, region, common) : "";
      if (!meant.isEmpty()) {
        recipe
            .notes()
            .warn(
                entry.cell().place()
                    + ": no other node is in "
                    + Words.quote(region)
                    + ". "
                    + meant);
      }
    }
    List<String> without =
        byRegion.getOrDefault("", List.of()).stream().map(NodeTable.Entry::node).toList();
    if (!without.isEmpty()) {
      recipe.notes().add("No region is given for " + Words.quoteAll(without) + ".");
    }
  }
}
