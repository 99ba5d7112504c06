package org.hubcover.epsilon.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;

/** A hard limit on one objective of a MILP, which a solver's tolerance cannot soften. */
public final class LimitRow {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** A row that rules out one design, and holds only under limits below that design's value. */
  private record Exclusion(Row row, double upper, double value) {}

  private final LinearModel model;
  private final Expression objective;
  private final List<Variable> decisions;
  private final List<Variable> ownVariables;
  private final boolean allBinary;
  private final Grid grid;
  private final Row row;
  private final List<Exclusion> exclusions = new ArrayList<>();
  private double limit = FREE;

  public LimitRow(String name, LinearModel model, Expression objective, List<Variable> decisions) {
    this.model = model;
    this.objective = objective;
    this.decisions = decisions;
    ownVariables =
        IntStream.range(0, objective.size()).mapToObj(objective::variable).distinct().toList();
    allBinary =
        ownVariables.stream()
            .allMatch(x -> x.isInteger() && model.lower(x) >= 0 && model.upper(x) <= 1);
    grid = Grid.of(objective);
    row = model.addRow(name, objective, -FREE, FREE);
  }

  /** Returns whether this objective's values are told apart down to rounding. */
  public boolean isExact() {
    return allBinary || grid.step() > 0 || !decisions.isEmpty();
  }

  /** Returns the least distance between two values, or zero if none is known. */
  public double step() {
    return grid.step();
  }

  /** Sets the hard limit, which may be infinite. */
  public void set(double newLimit) {
    limit = newLimit;
    // Where no design can be ruled out afterwards, the row itself must keep clear of the limit.
    double margin = 1e-7 * Math.max(1, Math.abs(limit));
    double upper = isExact() || limit == FREE ? grid.rightHandSide(limit) : limit - margin;
    model.setBounds(row, -FREE, upper);
    for (Exclusion exclusion : exclusions) {
      model.setBounds(exclusion.row, -FREE, exclusion.value > limit ? exclusion.upper : FREE);
    }
  }

  /** Rules out a solution whose true value breaks the limit. Returns false if no row can. */
  public boolean exclude(Solution solution, double value) {
    double modelled = objective.constant();
    for (int term = 0; term < objective.size(); term++) {
      modelled += objective.coefficient(term) * Math.rint(solution.value(objective.variable(term)));
    }
    // The objective's own variables rule out every design that shares them, so they come first.
    boolean ownSuffice = allBinary && modelled > limit;
    List<Variable> variables = ownSuffice ? ownVariables : decisions;
    if (variables.isEmpty()) {
      return false;
    }
    Expression agreement = new Expression();
    int ones = 0;
    for (Variable variable : variables) {
      boolean isOne = solution.value(variable) > 0.5;
      agreement.add(isOne ? 1 : -1, variable);
      ones += isOne ? 1 : 0;
    }
    Row cut = model.atMost("exclude" + exclusions.size(), agreement, ones - 1);
    exclusions.add(new Exclusion(cut, ones - 1, ownSuffice ? modelled : value));
    return true;
  }
}
