package org.hubcover.instances.internal.create;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubcover.instances.internal.table.AllowedHubsTable;
import org.hubcover.instances.internal.table.BudgetTable;
import org.hubcover.instances.internal.table.GroupTable;
import org.hubcover.instances.internal.table.Quantity;
import org.hubcover.instances.internal.table.Vocabulary;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Spelling;

/** Names the flag that would use a column or a sheet which is read only on request. */
record Unasked(List<Parameter> flags, Given given) {
  private static final Map<String, String> FIELD_OF_COLUMN =
      Map.of(
          "capacity1?", "capacity",
          "(hub)?candidates?", "hubCandidates",
          "required(hubs?)?", "requiredHubs",
          "existing(hubs?)?", "existingHubs",
          "(site)?status", "hubStatus");
  private static final List<String> READ_UNASKED = List.of("hubStatus", "operatingCost");

  /** What follows the notice that a column was ignored; may be empty. */
  String forColumn(String source, String title) {
    String key = Vocabulary.squash(title);
    if (key.matches("region|zone|group|district|area") && isOpen("hubGroups")) {
      return " To limit the hubs of each, add "
          + (key.equals("region") ? "" : "--region " + typed(title) + " ")
          + "--hub-groups 1-2, or other limits.";
    }
    if (key.equals("allowedhubs")) {
      return advice("allowedHubs", source + "#" + title);
    }
    return FIELD_OF_COLUMN.entrySet().stream()
        .filter(entry -> key.matches(entry.getKey()))
        .map(entry -> advice(entry.getValue(), title))
        .findFirst()
        .orElse("");
  }

  /** The field that a column's title nearly is, as a question; may be empty. */
  String nearMiss(String title) {
    String stem = Vocabulary.squash(title).replaceFirst("\\d+$", "");
    List<String> fields = READ_UNASKED.stream().filter(this::isOpen).toList();
    return fields.stream().anyMatch(stem::equalsIgnoreCase)
        ? ""
        : Spelling.suggestWithin(2, stem, fields);
  }

  /** What follows the notice that a sheet was ignored; may be empty. */
  String forSheet(Path book, String sheet) {
    String table = book + "#" + sheet;
    if (AllowedHubsTable.isNamedBy(sheet)) {
      return advice("allowedHubs", table);
    }
    if (GroupTable.isNamedBy(sheet)) {
      return advice("hubGroups", table);
    }
    if (BudgetTable.isNamedBy(sheet)) {
      return advice("budget", table);
    }
    if (Quantity.RADIUS.isNamedBy(sheet)) {
      return advice("radius", table);
    }
    String key = Vocabulary.squash(sheet);
    return key.startsWith("capacit")
        ? advice("capacity", table)
        : key.startsWith("operatingcost") ? advice("operatingCost", table) : "";
  }

  private String advice(String field, String value) {
    return flags.stream()
        .filter(flag -> flag.field().equals(field))
        .map(flag -> " To use it, give " + flag + " " + typed(value) + ".")
        .findFirst()
        .orElse("");
  }

  /** Whether the model has this flag, and the user did not give it. */
  private boolean isOpen(String field) {
    return flags.stream().anyMatch(flag -> flag.field().equals(field) && !given.has(flag));
  }

  private static String typed(String value) {
    return value.matches("[\\p{L}\\p{N}_./#:\\\\-]+") ? value : '"' + value + '"';
  }
}
