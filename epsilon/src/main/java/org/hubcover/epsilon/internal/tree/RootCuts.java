package org.hubcover.epsilon.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hubcover.solver.spi.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Tightens a program with continuous costs by rounds of cuts at one limit. A switch that allows far
 * more than its flow needs makes the relaxation too weak for any tree. The cuts leave out the
 * limit's row, so they hold for every limit.
 */
final class RootCuts {
  private static final int MOST_ROUNDS = 15;
  private static final int MOST_ROWS_IN_A_SUM = 7;
  private static final int MOST_CUTS_A_ROUND = 40;
  private static final double LEAST_DEPTH = 1e-4;

  /** Two rounds that each raise the bound by a smaller share are the last. */
  private static final double LEAST_RISE = 1e-3;

  private final GridProgram program;
  private final @Nullable SwitchBound[] switches;
  private final double[] values;
  private final double[] sums;
  private final Effort effort;

  private RootCuts(
      GridProgram program, @Nullable SwitchBound[] switches, double[] values, Effort effort) {
    this.program = program;
    this.switches = switches;
    this.values = values;
    this.effort = effort;
    sums = new double[program.modelRows];
    Arrays.setAll(sums, row -> program.rows[row].dot(values));
  }

  /** Returns the program with the cuts, old and new, that bind at a limit. */
  static GridProgram tightened(GridProgram program, double limit, Effort effort) {
    @Nullable SwitchBound[] switches = SwitchBound.of(program);
    GridProgram tight = program;
    double bound = Double.NEGATIVE_INFINITY;
    for (int round = 0, stalls = 0; ; round++) {
      DenseSimplex simplex = new DenseSimplex(tight, new NodeRanges(tight, effort), effort);
      simplex.solve(limit, Double.POSITIVE_INFINITY);
      if (simplex.isBlocked() || effort.isOver()) {
        return tight;
      }
      double[] values = simplex.values();
      List<RoundingCut> cuts = new ArrayList<>(tight.cuts);
      cuts.removeIf(cut -> cut.depth(values) < -Tolerances.SOLVER_ERROR);
      stalls = simplex.objective() - bound < LEAST_RISE * Math.abs(bound) ? stalls + 1 : 0;
      bound = simplex.objective();
      boolean last = round == MOST_ROUNDS || stalls == 2;
      boolean added = !last && cuts.addAll(new RootCuts(program, switches, values, effort).find());
      tight = program.with(cuts);
      if (!added) {
        return tight;
      }
    }
  }

  private List<RoundingCut> find() {
    List<RoundingCut> found = new ArrayList<>();
    for (int row = 0; row < program.modelRows && !effort.isOver(); row++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        RoundingCut cut = binds(row, sign) ? from(row, sign) : null;
        if (cut != null && cut.depth(values) > LEAST_DEPTH) {
          found.add(cut);
        }
      }
    }
    found.sort(Comparator.comparingDouble(cut -> -cut.depth(values)));
    List<RoundingCut> chosen = new ArrayList<>();
    for (RoundingCut cut : found) {
      if (chosen.size() < MOST_CUTS_A_ROUND
          && chosen.stream().noneMatch(other -> other.isParallelTo(cut, program.width))) {
        chosen.add(cut);
      }
    }
    return chosen;
  }

  /** Adds rows to one, each to cancel the loosest continuous variable, until the sum has a cut. */
  private @Nullable RoundingCut from(int first, int sign) {
    RowSum sum = new RowSum(program, switches, values);
    BitSet rows = new BitSet();
    sum.add(first, sign);
    rows.set(first);
    for (int count = 1; ; count++) {
      effort.add(3_000 + 4L * program.width + 200L * sum.used.cardinality());
      RoundingCut cut = sum.rounded();
      if (cut != null || count == MOST_ROWS_IN_A_SUM || !extend(sum, rows)) {
        return cut;
      }
    }
  }

  private boolean extend(RowSum sum, BitSet rows) {
    double loosest = Tolerances.SOLVER_ERROR;
    int next = -1;
    int cancelled = -1;
    double weight = 0;
    for (int x = sum.used.nextSetBit(0); x >= 0; x = sum.used.nextSetBit(x + 1)) {
      if (program.integer[x] || sum.coefficients[x] == 0 || sum.looseness(x) <= loosest) {
        continue;
      }
      RowTerms column = program.columns[x];
      for (int k = 0; k < column.indices.length && cancelled != x; k++) {
        int row = column.indices[k];
        double needed = -sum.coefficients[x] / column.coefficients[k];
        boolean stable = Math.abs(Math.log10(Math.abs(needed))) < 4;
        if (row < program.modelRows && !rows.get(row) && stable && binds(row, needed)) {
          loosest = sum.looseness(x);
          next = row;
          cancelled = x;
          weight = needed;
        }
      }
    }
    if (next < 0) {
      return false;
    }
    sum.add(next, weight);
    sum.coefficients[cancelled] = 0;
    rows.set(next);
    return true;
  }

  /** Returns whether a row has a continuous variable, and the values are on one side of it. */
  private boolean binds(int row, double sign) {
    double side = sign > 0 ? program.rowUpper[row] : program.rowLower[row];
    return program.boundSlack[row] == 0
        && program.slack[row] > 0
        && Math.abs(sums[row] - side) <= Tolerances.SOLVER_ERROR * Math.max(1, Math.abs(side));
  }
}
