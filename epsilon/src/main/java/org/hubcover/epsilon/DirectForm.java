package org.hubcover.epsilon;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.epsilon.internal.Multiples;
import org.hubcover.epsilon.internal.ReducedModel;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/**
 * A copy of a formulation with its objectives written out: a variable that only stands for a sum,
 * as in {@code z = Σ c·x}, is replaced by that sum. An objective that then has only integer
 * variables is swept to its last digit, however large its coefficients are. The formulation still
 * reads solutions of its own model, with a value for every variable.
 *
 * <p>The copy is made once, so it does not suit a formulation that changes its model in {@link
 * Formulation#limitSecond}, which is not called.
 *
 * @param <D> the type of design
 */
public final class DirectForm<D> implements Formulation<D> {
  private final Formulation<D> original;
  private final ReducedModel reduced;

  private DirectForm(Formulation<D> original, ReducedModel reduced) {
    this.original = original;
    this.reduced = reduced;
  }

  /** Returns the direct form of a formulation, whose own model is left as it is. */
  public static <D> DirectForm<D> of(Formulation<D> formulation) {
    return new DirectForm<>(
        formulation,
        new ReducedModel(formulation.model(), formulation.first(), formulation.second()));
  }

  /**
   * Returns the direct form of another formulation of the same model, without working it out again.
   * This form's own model must not have been changed, as a {@link LinearProblem} changes it.
   */
  public DirectForm<D> copyFor(Formulation<D> twin) {
    return new DirectForm<>(twin, reduced.copy());
  }

  /**
   * Returns false where a glance shows that the direct form gains nothing, as for a large model
   * whose costs are on continuous flows. That spares the time and the memory of making it.
   */
  public static boolean mayHelp(LinearModel model, List<Expression> objectives) {
    return objectives.stream().anyMatch(objective -> ReducedModel.mayBeExact(model, objective))
        || ReducedModel.hasLargeTerms(model);
  }

  @Override
  public LinearModel model() {
    return reduced.model();
  }

  @Override
  public Expression first() {
    return reduced.objective(0);
  }

  @Override
  public Expression second() {
    return reduced.objective(1);
  }

  @Override
  public Point<D> read(Solution solution) {
    double[] values = reduced.values(solution);
    return original.read(
        Solution.builder(original.model(), solution.status()).values(values).build());
  }

  @Override
  public Map<Variable, Double> start(D design) {
    Map<Variable, Double> start = new LinkedHashMap<>();
    original
        .start(design)
        .forEach((x, value) -> reduced.copyOf(x).ifPresent(copy -> start.put(copy, value)));
    return start;
  }

  @Override
  public List<Variable> decisions() {
    return original.decisions().stream().flatMap(x -> reduced.copyOf(x).stream()).toList();
  }

  @Override
  public double leastSecond() {
    return original.leastSecond();
  }

  Optional<Multiples> multiples(int objective) {
    return reduced.multiples(objective);
  }
}
