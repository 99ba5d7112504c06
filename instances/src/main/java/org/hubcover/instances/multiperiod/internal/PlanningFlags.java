package org.hubcover.instances.multiperiod.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.table.BudgetTable;
import org.hubcover.instances.internal.table.TableFile;
import org.hubcover.instances.spi.Parameter;

/** The optional fields of a period. They come only from the user, and are never drawn. */
final class PlanningFlags {
  static final Parameter OPERATING_COST =
      Parameter.of("operatingCost", "VALUES", "of an open hub in each period; the default is none");
  static final Parameter BUDGET =
      Parameter.of(
          "budget", "B[,B...]|TABLE", "the most that any period, or each, may cost; or none");
  static final Parameter CAPACITY =
      Parameter.of(
          "capacity", "VALUES", "the most that a hub's nodes may send; the default is none");

  private PlanningFlags() {}

  /** No budget, one for all periods, or one for each. */
  static List<OptionalDouble> budgets(Recipe recipe) {
    List<String> items = recipe.given().items(BUDGET);
    if (items.isEmpty()) {
      return List.of();
    }
    String text = recipe.given().text(BUDGET).orElseThrow();
    if (!items.stream().allMatch(item -> Given.isNumber(item) || item.equalsIgnoreCase("none"))) {
      return TableFile.existing(text)
          .map(file -> BudgetTable.read(file, recipe.tableOptions(), recipe.notes()))
          .orElseThrow(
              () ->
                  Given.refusal(
                      BUDGET,
                      text,
                      "one number, a number or none for each period with commas between, or a table that exists"));
    }
    if (items.stream().skip(1).anyMatch(item -> item.matches("0\\d\\d(\\.\\d*)?"))) {
      throw Given.refusal(BUDGET, text, "numbers without thousands separators");
    }
    if (text.matches("[1-9]\\d?(,\\d{3})+")) {
      recipe
          .notes()
          .warn(
              "--budget "
                  + text
                  + " is read as a budget for each of "
                  + items.size()
                  + " periods.");
    }
    return items.stream()
        .map(
            item ->
                Given.isNumber(item)
                    ? OptionalDouble.of(Given.number(BUDGET, item))
                    : OptionalDouble.empty())
        .toList();
  }

  /** For each period, from the flag or else the node table. */
  static List<Optional<Vector>> operatingCosts(Recipe recipe, int periods) {
    return byPeriod(recipe, OPERATING_COST, periods);
  }

  /** For each period. A node table may have capacities for another model, so the flag must ask. */
  static List<Optional<Vector>> capacities(Recipe recipe, int periods) {
    return recipe.given().has(CAPACITY)
        ? byPeriod(recipe, CAPACITY, periods)
        : Collections.nCopies(periods, Optional.empty());
  }

  /** Values hold until a column such as operatingCost3 changes them. */
  private static List<Optional<Vector>> byPeriod(Recipe recipe, Parameter flag, int periods) {
    if (recipe.given().is(flag, "none")) {
      return Collections.nCopies(periods, Optional.empty());
    }
    if (recipe.given().is(flag, "random")) {
      throw Given.refusal(flag, "random", "your own values or none, as this field is never drawn");
    }
    Function<String, Optional<Vector>> column =
        title -> recipe.hasColumn(title) ? recipe.column(title) : Optional.empty();
    String field = flag.field();
    List<Optional<Vector>> values = new ArrayList<>();
    values.add(
        recipe.given().has(flag)
            ? Optional.of(recipe.flagged(flag))
            : column.apply(field).or(() -> column.apply(field + 1)));
    for (int t = 2; t <= periods; t++) {
      Optional<Vector> last = values.get(t - 2);
      Optional<Vector> own = column.apply(field + t);
      if (own.isPresent()) {
        recipe.notes().add("The column " + field + t + " holds from period " + t + " on.");
      }
      values.add(own.or(() -> last));
    }
    return values;
  }
}
