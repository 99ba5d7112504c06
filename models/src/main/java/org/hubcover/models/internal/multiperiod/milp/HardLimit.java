package org.hubcover.models.internal.multiperiod.milp;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.List;
import java.util.function.Predicate;
import org.hubcover.models.Limits;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A budget or a capacity, which no solver's tolerance can move. Its row has whole coefficients that
 * are rounded down, so it cuts no design off. A solution that slips through is ruled out exactly.
 *
 * @param parts are each summed in order, and then added, just as the evaluator does
 * @param limit as the user gave it
 * @param hub is 1 whenever one of the terms is, if there is such a variable
 */
record HardLimit(String name, List<List<Term>> parts, double limit, @Nullable Variable hub) {
  /** With under 2 to this power of units in a row, a solver's tolerance is far from half of one. */
  private static final int UNIT_BITS = 19;

  /** An amount that is not negative, and counts if a binary variable is 1. */
  record Term(double amount, Variable variable) {}

  /** Returns an amount in the units of a row whose limit is {@code whole}, without rounding. */
  static double units(double amount, double whole) {
    return Math.scalb(amount, UNIT_BITS - 1 - Math.getExponent(whole));
  }

  /** Returns whether any choice of terms could break it. */
  boolean binds() {
    return !Limits.meets(sum(term -> true), limit);
  }

  /** Adds the row with the instance's own numbers, for a file that people read. */
  void addPlain(LinearModel model) {
    Expression sum = new Expression();
    terms().forEach(term -> sum.add(term.amount(), term.variable()));
    add(model, sum, Limits.hard(limit), 0);
  }

  void addRounded(LinearModel model) {
    Expression sum = new Expression();
    for (Term term : terms()) {
      if (Limits.meets(term.amount(), limit)) {
        sum.add(Math.floor(units(term.amount(), limit)), term.variable());
      } else {
        model.setBounds(term.variable(), 0, 0);
      }
    }
    add(model, sum, Math.floor(units(safelyOver(), limit)), 0.5);
  }

  /** If a solution breaks the limit, adds a row against its terms, and returns true. */
  boolean ruleOut(Solution solution, LinearModel model) {
    Predicate<Term> chosen = term -> solution.value(term.variable()) > 0.5;
    double sum = sum(chosen);
    if (Limits.meets(sum, limit)) {
      return false;
    }
    List<Term> cover = terms().stream().filter(chosen).toList();
    // Swapping a term for a larger one cannot help, unless the order of adding decides.
    double largest =
        sum > safelyOver()
            ? cover.stream().mapToDouble(Term::amount).max().orElseThrow()
            : Double.POSITIVE_INFINITY;
    Expression count = new Expression();
    terms().stream()
        .filter(chosen.or(term -> term.amount() >= largest))
        .forEach(term -> count.add(term.variable()));
    model.atMost(name + "_cover" + model.rows().size(), count, cover.size() - 1);
    return true;
  }

  private void add(LinearModel model, Expression sum, double most, double margin) {
    if (hub != null) {
      sum.add(-most, hub);
    }
    if (sum.size() > 0) {
      model.atMost(name, sum, (hub == null ? most : 0) + margin);
    }
  }

  private double safelyOver() {
    return Limits.hard(limit) * (1 + TOTAL_ROUNDING);
  }

  private List<Term> terms() {
    return parts.stream().flatMap(List::stream).filter(term -> term.amount() > 0).toList();
  }

  private double sum(Predicate<Term> counted) {
    double total = 0;
    for (List<Term> part : parts) {
      double sum = 0;
      for (Term term : part) {
        sum += counted.test(term) ? term.amount() : 0;
      }
      total += sum;
    }
    return total;
  }
}
