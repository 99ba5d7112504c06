package org.hubcover.ortools;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Map;
import java.util.Optional;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;
import org.hubcover.solver.spi.Engine.Column;
import org.hubcover.solver.spi.ModelChecks;

/**
 * A model in CP-SAT's whole numbers. Each row is widened by its rounding error, so no solution is
 * lost, and bounds and proofs of infeasibility carry over to the original.
 */
final class WholeModel {
  /** Larger domains leave too few bits for the coefficients. */
  private static final double LARGEST_VALUE = 0x1p31;

  private final LinearModel model;
  private final double[] magnitudes;
  private final Expression cost;
  private final WholeTerms wholeCost;
  private final double sign;

  /** The model must have no {@link #obstacle}. */
  WholeModel(LinearModel model) {
    this.model = model;
    magnitudes = model.variables().stream().mapToDouble(v -> magnitude(model, v)).toArray();
    sign = model.sense() == Sense.MINIMIZE ? 1 : -1;
    cost = new Expression().add(sign, model.objective());
    wholeCost = WholeTerms.of(cost, magnitudes);
  }

  /** Returns why the model cannot be put in whole numbers, if it cannot. */
  static Optional<String> obstacle(LinearModel model) {
    return ImpliedIntegers.fractionalVariable(model)
        .map(variable -> "variable " + variable + " may need a fractional value")
        .or(
            () ->
                model.variables().stream()
                    .filter(variable -> magnitude(model, variable) > LARGEST_VALUE)
                    .findFirst()
                    .map(variable -> "variable " + variable + " is not bounded within 2^31"));
  }

  /** Returns CP-SAT's model, which is incomplete if the deadline has been reached. */
  CpModelProto toProto(Map<Variable, Double> start, Deadline deadline) {
    CpModelProto.Builder proto = CpModelProto.newBuilder();
    for (Variable variable : model.variables()) {
      Column column = ModelChecks.column(model, variable);
      long lower = (long) Math.ceil(column.lower());
      long upper = (long) Math.floor(column.upper());
      proto.addVariablesBuilder().addDomain(lower).addDomain(upper);
      Double hint = start.get(variable);
      if (hint != null) {
        long inside = Math.max(lower, Math.min(upper, Math.round(hint)));
        proto.getSolutionHintBuilder().addVars(variable.index()).addValues(inside);
      }
    }
    for (Row row : model.rows()) {
      if (deadline.isReached()) {
        break;
      }
      if (Double.isFinite(model.lower(row)) || Double.isFinite(model.upper(row))) {
        proto.addConstraintsBuilder().setLinear(constraint(row));
      }
    }
    if (cost.size() > 0) {
      // The constant counts towards the relative gap.
      proto.getObjectiveBuilder().setOffset(wholeCost.scale() * cost.constant());
    }
    for (int k = 0; k < cost.size(); k++) {
      proto
          .getObjectiveBuilder()
          .addVars(cost.variable(k).index())
          .addCoeffs(wholeCost.coefficients()[k]);
    }
    return proto.build();
  }

  /** Turns a lower bound on the whole terms of the cost into a bound on the model's objective. */
  double bound(double wholeBound, double objectiveError) {
    return sign * (wholeBound / wholeCost.scale() - objectiveError / 2 + cost.constant());
  }

  /**
   * Returns the most by which rounding the costs can hide a solution better than this objective.
   */
  double objectiveError(double objective) {
    double anywhere = 2 * wholeCost.error() / wholeCost.scale();
    double worstShare = 0;
    for (int k = 0; k < cost.size(); k++) {
      double exact = wholeCost.scale() * cost.coefficient(k);
      if (exact < 0 || model.lower(cost.variable(k)) < 0) {
        return anywhere;
      }
      worstShare = Math.max(worstShare, Math.abs(1 - (double) wholeCost.coefficients()[k] / exact));
    }
    // No term is negative, so a better solution has smaller terms in sum, and so a smaller error.
    return Math.min(anywhere, 2 * worstShare * (sign * objective - cost.constant()));
  }

  private LinearConstraintProto constraint(Row row) {
    WholeTerms terms = WholeTerms.of(row.expression(), magnitudes);
    long lower = terms.atLeast(model.lower(row) - row.constant());
    long upper = terms.atMost(model.upper(row) - row.constant());
    LinearConstraintProto.Builder constraint = LinearConstraintProto.newBuilder();
    if (lower > upper) {
      // No whole number fits. CP-SAT rejects an empty domain, so say 0 = 1.
      return constraint.addDomain(1).addDomain(1).build();
    }
    for (int k = 0; k < row.size(); k++) {
      constraint.addVars(row.variable(k).index()).addCoeffs(terms.coefficients()[k]);
    }
    return constraint.addDomain(lower).addDomain(upper).build();
  }

  private static double magnitude(LinearModel model, Variable variable) {
    return Math.max(Math.abs(model.lower(variable)), Math.abs(model.upper(variable)));
  }
}
