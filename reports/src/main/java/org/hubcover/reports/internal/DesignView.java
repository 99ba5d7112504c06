package org.hubcover.reports.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.models.Limits;
import org.hubcover.models.Network;
import org.hubcover.models.Problem;
import org.hubcover.models.Usage;

/**
 * A design with all that reports show of it. A result without its problem has only the row.
 *
 * @param usage one for each network, or none
 */
record DesignView(ResultRow<?> row, List<Network> networks, List<Usage> usage) {
  static List<DesignView> all(
      List<? extends ResultRow<?>> rows, Optional<? extends Problem<?>> problem) {
    return rows.stream().map(row -> of(row, problem)).toList();
  }

  static List<DesignView> ofBaseline(Result<?> result) {
    return result.baseline().map(own -> all(own.rows(), result.problem())).orElse(List.of());
  }

  static DesignView of(ResultRow<?> row, Optional<? extends Problem<?>> problem) {
    return problem.isPresent() ? of(row, problem.get()) : new DesignView(row, List.of(), List.of());
  }

  private static <D> DesignView of(ResultRow<?> row, Problem<D> problem) {
    // Through its description, so that a design is shown alike before and after it was saved.
    D design = problem.restore(row.description());
    return new DesignView(row, problem.networks(design), problem.usage(design));
  }

  /** Judges as the evaluators do, so that rounding never shows as a broken limit. */
  static boolean exceeds(double amount, OptionalDouble limit) {
    return limit.isPresent() && !Limits.meets(amount, limit.getAsDouble());
  }

  Optional<Usage.Spending> spending(int layer) {
    return usage.isEmpty() ? Optional.empty() : usage.get(layer).spending();
  }

  List<Usage.Load> loads(int layer) {
    return usage.isEmpty() ? List.of() : usage.get(layer).loads();
  }
}
