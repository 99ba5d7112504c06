package org.hubcover.cli.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.results.Json;
import org.hubcover.cli.internal.results.Table;

/** A study's one table, read from its folder: a row for each run, in the study's order. */
final class Summary {
  private static final String BEST = "best_";

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Set<String> columns = new LinkedHashSet<>(List.of("instance"));
  private final Map<Status, Integer> counts = new EnumMap<>(Status.class);

  Summary(List<Plan.Entry> entries, Folder folder) {
    entries.forEach(entry -> rows.add(row(entry, folder)));
    entries.forEach(entry -> columns.addAll(entry.values().keySet()));
    columns.addAll(List.of("method", "solver", "seed"));
    entries.forEach(entry -> columns.addAll(entry.choices().keySet()));
    columns.addAll(List.of("status", "points", "proven", "complete"));
    rows.forEach(
        row -> row.keySet().stream().filter(name -> name.startsWith(BEST)).forEach(columns::add));
    columns.addAll(List.of("seconds", "result", "note"));
  }

  String render(String format) {
    if (format.equals(Destination.JSON)) {
      return Json.pretty(new TreeMap<>(Map.of("format", 1, "runs", rows)));
    }
    boolean csv = format.equals(Destination.CSV);
    // People get the columns that fit a terminal and say something.
    List<String> shown =
        columns.stream()
            .filter(
                name ->
                    csv
                        || (!name.equals("result")
                            && rows.stream().anyMatch(row -> row.containsKey(name))))
            .toList();
    Table table = new Table(shown);
    rows.forEach(row -> table.add(shown.stream().map(name -> row.getOrDefault(name, "")).toList()));
    return csv ? table.csv() : table.aligned();
  }

  /** Returns words such as "7 done, 1 crashed". */
  String tally() {
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey().word())
        .collect(Collectors.joining(", "));
  }

  boolean isFinished() {
    return counts.keySet().stream().allMatch(status -> status.finished);
  }

  ExitCode code() {
    return counts.keySet().stream().reduce(Status.DONE, (milder, worse) -> worse).code;
  }

  private Map<String, Object> row(Plan.Entry entry, Folder folder) {
    String run = entry.task().name();
    Ending ending = Ending.read(folder, run);
    counts.merge(ending.status(), 1, Integer::sum);
    Map<String, Object> row = new LinkedHashMap<>(Map.of("instance", entry.instance()));
    row.putAll(entry.values());
    row.putAll(entry.choices());
    row.put("status", ending.status().word());
    if (ending.status() != Status.NOT_RUN) {
      JsonNode result = Ending.readIfWhole(folder.result(run));
      if (result.has("points")) {
        describe(result, row);
        row.put("result", String.valueOf(folder.result(run).getFileName()));
      }
      row.put("seconds", ending.seconds());
    }
    if (!ending.note().isEmpty()) {
      row.put("note", ending.note());
    }
    return row;
  }

  private static void describe(JsonNode result, Map<String, Object> row) {
    List<JsonNode> points = result.path("points").valueStream().toList();
    row.put("points", points.size());
    row.put("proven", points.stream().filter(point -> point.path("proven").asBoolean()).count());
    row.put("complete", result.path("complete").asBoolean());
    for (JsonNode objective : result.path("objectives")) {
      String name = objective.path("name").asText();
      points.stream()
          .map(point -> point.path(name))
          .filter(JsonNode::isNumber)
          .mapToDouble(JsonNode::doubleValue)
          .reduce(objective.path("sense").asText().equals("max") ? Math::max : Math::min)
          .ifPresent(best -> row.put(BEST + name, best));
    }
  }
}
