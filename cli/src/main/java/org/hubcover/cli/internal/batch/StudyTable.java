package org.hubcover.cli.internal.batch;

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
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.reports.Format;
import org.hubcover.reports.Report;

/** A study's one table, read from its folder: a row for each run, in the study's order. */
final class StudyTable {
  private static final String BEST = "best_";
  private static final String BASELINE = "baseline_";

  private final List<Map<String, Object>> rows = new ArrayList<>();
  private final Set<String> columns = new LinkedHashSet<>(List.of("instance"));
  private final Map<RunStatus, Integer> counts = new EnumMap<>(RunStatus.class);

  StudyTable(List<Plan.Entry> entries, Folder folder) {
    entries.forEach(entry -> rows.add(row(entry, folder)));
    entries.forEach(entry -> columns.addAll(entry.values().keySet()));
    columns.addAll(List.of("method", "solver", "seed"));
    entries.forEach(entry -> columns.addAll(entry.choices().keySet()));
    columns.addAll(List.of("status", "points", "proven", "complete"));
    if (rows.stream().anyMatch(row -> row.containsKey("segments"))) {
      columns.add("segments");
    }
    rows.forEach(
        row -> row.keySet().stream().filter(name -> name.startsWith(BEST)).forEach(columns::add));
    rows.forEach(
        row ->
            row.keySet().stream().filter(name -> name.startsWith(BASELINE)).forEach(columns::add));
    columns.addAll(List.of("seconds", "result", "note"));
    if (rows.stream().anyMatch(row -> row.containsKey("gap"))) {
      columns.add("gap");
    }
  }

  String render(Format format) {
    if (format == Format.JSON) {
      return new JsonObject().putAll(new TreeMap<>(Map.of("format", 1, "runs", rows))).indented();
    }
    boolean csv = format == Format.CSV;
    // People get the columns that fit a terminal and say something.
    List<String> shown =
        columns.stream()
            .filter(
                name ->
                    csv
                        || (!name.equals("result")
                            && rows.stream().anyMatch(row -> row.containsKey(name))))
            .toList();
    return Report.ofRows(
            shown,
            rows.stream()
                .map(row -> shown.stream().map(name -> row.getOrDefault(name, "")).toList())
                .toList())
        .text(format);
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
    return counts.keySet().stream().reduce(RunStatus.DONE, (milder, worse) -> worse).code;
  }

  private Map<String, Object> row(Plan.Entry entry, Folder folder) {
    String run = entry.task().name();
    RunRecord ending = RunRecord.read(folder, run);
    counts.merge(ending.status(), 1, Integer::sum);
    Map<String, Object> row = new LinkedHashMap<>(Map.of("instance", entry.instance()));
    row.putAll(entry.values());
    row.putAll(entry.choices());
    row.put("status", ending.status().word());
    if (ending.status() != RunStatus.NOT_RUN) {
      RunRecord.resultIn(folder.result(run))
          .ifPresent(
              result -> {
                describe(result, row);
                row.put("result", String.valueOf(folder.result(run).getFileName()));
              });
      row.put("seconds", ending.seconds());
    }
    if (!ending.note().isEmpty()) {
      row.put("note", ending.note());
    }
    return row;
  }

  private static void describe(Result<?> result, Map<String, Object> row) {
    List<? extends ResultRow<?>> points =
        result.rows().stream().filter(each -> !each.open()).toList();
    row.put("points", points.size());
    row.put("proven", points.stream().filter(ResultRow::proven).count());
    row.put("complete", result.complete());
    if (result.segments() > 0) {
      row.put("segments", result.segments());
    }
    // A gap of the listed points alone would pass for the front's.
    result
        .gap()
        .filter(gap -> gap.wholeFront() || (result.askedGap().isPresent() && !result.stopped()))
        .ifPresent(gap -> row.put("gap", gap.share()));
    putBest(BEST, result.question(), points, row);
    result.baseline().ifPresent(own -> putBest(BASELINE, result.question(), own.rows(), row));
  }

  private static void putBest(
      String prefix,
      Question question,
      List<? extends ResultRow<?>> points,
      Map<String, Object> row) {
    if (!points.isEmpty()) {
      row.put(prefix + question.first().name(), points.get(0).first());
      double second = points.get(points.size() - 1).second();
      if (!Double.isNaN(second)) {
        row.put(prefix + question.second().name(), second);
      }
    }
  }
}
