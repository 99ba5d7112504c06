package org.hubcover.instances.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.spi.Words;

/** Reads a row for each period, with its budget. */
public final class BudgetTable {
  private BudgetTable() {}

  public static boolean isNamedBy(String title) {
    return Vocabulary.mentions(title, "budget budgets");
  }

  /** The budgets in order of time. A blank is no limit. */
  public static List<OptionalDouble> read(TableFile file, TableOptions options, Notes notes) {
    return file.read(
        BudgetTable::isNamedBy,
        options,
        notes,
        (table, chosen) -> read(table, chosen, options, notes));
  }

  private static List<OptionalDouble> read(
      Table table, String chosen, TableOptions options, Notes notes) {
    Predicate<String> isValue =
        chosen.isEmpty()
            ? title -> isNamedBy(title) && !Vocabulary.mentions(title, "year period")
            : title -> Names.key(title).equals(Names.key(chosen));
    TitledRows body =
        TitledRows.find(
            table,
            isValue,
            "no column is titled "
                + Words.quote(chosen.isEmpty() ? "budget" : chosen)
                + ". Give a row for each period, under titles such as period,budget.",
            notes);
    int value = body.column(isValue);
    int period = body.column(Vocabulary::isGroup);
    body.reportOthers(List.of(value, period), notes);
    Numbers numbers = new Numbers(table);
    LabelIndex periods = new LabelIndex(table, "period", InputLimits.MAX_PERIODS);
    for (TableRow row : body.rows()) {
      int index = numbers.addAmount(row, value, () -> "a budget");
      if (period >= 0 && periods.indexOf(row, period) != index) {
        throw table.error(
            row,
            period,
            "the period " + Words.quote(row.cell(period)) + " is repeated. Give it one row.");
      }
    }
    double[] values = numbers.settle(options, notes);
    if (Arrays.stream(values, 0, body.rows().size()).allMatch(Double::isNaN)) {
      throw table.error(body.header(), value, "every budget is blank. Fill in at least one.");
    }
    List<OptionalDouble> budgets = new ArrayList<>();
    List<String> titles =
        body.rows().stream().map(row -> period < 0 ? "" : row.cell(period)).toList();
    for (int row :
        period < 0
            ? IntStream.range(0, titles.size()).boxed().toList()
            : PeriodOrder.of(titles, table)) {
      budgets.add(
          Double.isNaN(values[row]) ? OptionalDouble.empty() : OptionalDouble.of(values[row]));
    }
    notes.add(
        table.name()
            + ": from period 1 on, the budgets are "
            + budgets.stream()
                .map(budget -> budget.isPresent() ? Words.number(budget.getAsDouble()) : "none")
                .collect(Collectors.joining(", "))
            + ".");
    return budgets;
  }
}
