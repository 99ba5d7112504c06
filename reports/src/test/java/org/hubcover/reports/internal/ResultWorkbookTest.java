package org.hubcover.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.reports.internal.PlannedTowns.NAMES;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.hubcover.engine.Hubcover;
import org.hubcover.reports.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultWorkbookTest {
  @TempDir Path folder;

  @Test
  void holdsTheFrontAndEveryAllocation() throws IOException {
    Path file = folder.resolve("front.xlsx");
    Report.of(Hubcover.of(PlannedTowns.instance()).pareto()).write(file);
    Map<String, List<Row>> sheets = read(file);
    assertThat(sheets.keySet())
        .containsExactly(
            "Front",
            "Allocations",
            "Uncovered",
            "About",
            "Plan",
            "Spending",
            "Loads",
            "Sites",
            "Notes");
    Row knee = sheets.get("Front").get(2);
    assertThat(texts(knee))
        .containsExactly("70.0", "20.0", "true", "2", "true", "10.0", "26.0", "2.6", "=1+1 | =1+1");
    assertThat(knee.getCell(0).getType()).isEqualTo(CellType.NUMBER);

    List<Row> allocations = sheets.get("Allocations");
    assertThat(allocations).hasSize(1 + 3 * 2 * 5);
    assertThat(texts(allocations.get(2)))
        .containsExactly("1", "period 1", "=1+1", "=1+1", "true", "opened");
    assertThat(texts(allocations.get(7)))
        .startsWith("1", "period 2", "=1+1")
        .endsWith("false", "closed");
    for (int node : List.of(0, 1, 2, 4)) {
      Cell name = allocations.get(1 + node).getCell(2);
      assertThat(name.getType()).isEqualTo(CellType.STRING);
      assertThat(name.asString()).isEqualTo(NAMES.get(node));
    }
  }

  @Test
  void holdsThePlanTheLoadsTheSitesAndTheBaseline() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    Report.of(
            Hubcover.of(PlannedTowns.planned())
                .baseline(NAMES.get(3))
                .forbid(NAMES.get(2))
                .pareto())
        .write(file);
    Map<String, List<Row>> sheets = read(file);
    assertThat(sheets.get("Front")).hasSize(1 + 3);
    assertThat(sheets.get("Allocations")).hasSize(1 + 3 * 2 * 5);
    assertThat(lines(sheets.get("Plan")))
        .startsWith(
            "design|layer|hub|action",
            "1|period 1|=1+1|open",
            "1|period 1|" + NAMES.get(0) + "|close")
        .contains("3|period 1|" + NAMES.get(0) + "|keep");
    assertThat(lines(sheets.get("Spending")))
        .contains(
            "1|period 1|20.0|50.0|5.0|75.0|100.0|0.75|false",
            "baseline|period 1|70.0|50.0|5.0|125.0|100.0|1.25|true");
    assertThat(lines(sheets.get("Loads"))).contains("1|period 1|=1+1||106.0|200.0|0.53|false");
    assertThat(sheets.get("Loads").get(1).getCell(2).getType()).isEqualTo(CellType.STRING);
    assertThat(lines(sheets.get("Sites")))
        .containsExactly(
            "site|status|in the designs listed|designs|period 1|period 2",
            "=1+1||some|2|2|1",
            NAMES.get(0) + "|existing|some|1|1|1",
            NAMES.get(3).replace("_x", "_x005F_x") + "||some|1|0|1",
            NAMES.get(2) + "|forbidden|none|0|0|0");
    assertThat(lines(sheets.get("Baseline")).get(1)).startsWith("70.0|130.0|true|baseline|2|2|");
    assertThat(sheets.get("Baseline allocations")).hasSize(1 + 2 * 5);
    assertThat(lines(sheets.get("About"))).contains("forbid|" + NAMES.get(2));
    assertThat(lines(sheets.get("Notes")))
        .contains("baseline|The baseline has flow 70 and cost 130.");
  }

  @Test
  void aFullSheetGoesOnInAnotherAndOddTextIsEscaped() throws IOException {
    Path file = folder.resolve("long.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", null);
        Sheet sheet = new Sheet(book, "Rows", List.of("text"), 3)) {
      for (String text : List.of("a\u0001", "_x0041_", "b".repeat(40_000))) {
        sheet.add(List.of(text));
      }
    }
    Map<String, List<Row>> sheets = read(file);
    assertThat(sheets.get("Rows"))
        .flatMap(ResultWorkbookTest::texts)
        .containsExactly("text", "a_x0001_", "_x005F_x0041_");
    assertThat(sheets.get("Rows 2"))
        .flatMap(ResultWorkbookTest::texts)
        .containsExactly("text", "b".repeat(32_766) + "…");
  }

  @Test
  void marksTheEndsOfSegments() throws IOException {
    Path file = folder.resolve("front.xlsx");
    Report.of(SplitLine.hubcover().pareto()).write(file);

    assertThat(read(file).get("Front"))
        .map(row -> String.join(" ", row.getCells(0, 5).stream().map(Cell::getText).toList()))
        .containsExactly(
            "cost risk proven joined open",
            "0.0 8.0 true true false",
            "3.0 5.0 false false true",
            "3.0 3.0 true false false",
            "5.0 3.0 false true true",
            "8.0 0.0 true false false");
  }

  private static Map<String, List<Row>> read(Path file) throws IOException {
    Map<String, List<Row>> sheets = new LinkedHashMap<>();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      for (var sheet : book.getSheets().toList()) {
        sheets.put(sheet.getName(), sheet.read());
      }
    }
    return sheets;
  }

  private static List<String> lines(List<Row> rows) {
    return rows.stream().map(row -> String.join("|", texts(row))).toList();
  }

  private static List<String> texts(Row row) {
    return row.stream().map(cell -> cell == null ? "" : cell.getText()).toList();
  }
}
