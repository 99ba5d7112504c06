package org.hubcover.cli.internal.solving;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.cli.internal.results.Json;
import org.hubcover.cli.internal.results.ResultWriter;
import org.hubcover.cli.internal.results.Table;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.models.Objective;
import org.hubcover.models.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Several methods' trials on one problem, and their tables.
 *
 * @param heading the problem
 * @param solver the solver's name, if one was used
 * @param trials in the order that they ran
 */
public record Comparison(Heading heading, Optional<String> solver, List<Trial> trials) {
  private static final Tolerance AGREEMENT = new Tolerance(1e-8, 1e-8);

  /** Returns how one method's proof or bound is contradicted by another's design, if it is. */
  public Optional<String> contradiction() {
    for (Trial prover : trials) {
      double floor = prover.finished() ? prover.value() : prover.bound();
      for (Trial finder : trials) {
        if (finder.value() < AGREEMENT.below(floor)) {
          String claim =
              Double.isInfinite(floor) ? "that there is no design" : "a best " + shown(floor);
          return Optional.of(
              prover.method()
                  + " proved "
                  + claim
                  + ", but "
                  + finder.method()
                  + " found a "
                  + shown(finder.value()));
        }
      }
    }
    return Optional.empty();
  }

  public String render(String format) {
    if (format.equals(Destination.JSON)) {
      Map<String, @Nullable Object> fields = ResultWriter.start(heading);
      fields.put("solver", solver.orElse(null));
      List<Map<String, Object>> methods = new ArrayList<>();
      for (Trial trial : trials) {
        Map<String, Object> row = row(trial);
        trial.best().ifPresent(point -> row.put("design", point.design()));
        methods.add(row);
      }
      fields.put("methods", methods);
      return Json.pretty(fields);
    }
    Table table = new Table(List.copyOf(row(trials.get(0)).keySet()));
    trials.forEach(trial -> table.add(List.copyOf(row(trial).values())));
    return format.equals(Destination.CSV) ? table.csv() : table.aligned();
  }

  /** Returns the bounds of each iteration as CSV. */
  public String trace() {
    Table table =
        new Table(
            List.of(
                "method",
                "iteration",
                "lower",
                "upper",
                "cuts",
                "master_seconds",
                "subproblem_seconds"));
    for (Trial trial : trials) {
      int number = 0;
      for (Iteration step : trial.iterations()) {
        number++;
        table.add(
            List.of(
                trial.method(),
                number,
                step.lower(),
                step.upper(),
                step.cuts(),
                step.masterSeconds(),
                step.subproblemSeconds()));
      }
    }
    return table.csv();
  }

  /** The contract's columns come first for every model, and the model's other objectives last. */
  private Map<String, Object> row(Trial trial) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("method", trial.method());
    row.put(Objective.FLOW.name(), Double.NaN);
    row.put(Objective.COST.name(), Double.NaN);
    row.put("bound", heading.first().signed(trial.bound()));
    row.put("iterations", trial.iterations().size());
    row.put("cuts", trial.cuts());
    row.put("seconds", Math.rint(trial.seconds() * 1e3) / 1e3);
    row.put("proven", trial.finished() && trial.best().isPresent());
    row.put("gap", Math.ceil(trial.gap() * 1e6 - 1e-3) / 1e6 + 0.0);
    double second =
        trial
            .best()
            .filter(point -> heading.hasSecond())
            .map(point -> point.second())
            .orElse(Double.NaN);
    row.put(heading.first().name(), heading.first().signed(trial.value()));
    row.put(heading.second().name(), heading.second().signed(second));
    return row;
  }

  private String shown(double value) {
    return heading.first().name() + " of " + Numbers.readable(heading.first().signed(value));
  }
}
