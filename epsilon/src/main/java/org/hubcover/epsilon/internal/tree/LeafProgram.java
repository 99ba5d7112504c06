package org.hubcover.epsilon.internal.tree;

import java.util.List;

/**
 * The linear program that whole values leave, without cuts. In a node's own tableau an integer may
 * be a hair off, and the continuous variables with it.
 */
final class LeafProgram {
  private final GridProgram program;
  private final NodeRanges ranges;
  private final NodeRanges.Mark unfixed;
  private final DenseSimplex simplex;
  private final DualLine line;

  LeafProgram(GridProgram withCuts, Effort effort) {
    program = withCuts.with(List.of());
    ranges = new NodeRanges(program, effort);
    unfixed = ranges.mark();
    // The rows are scaled by their continuous terms then, and not by a large switch.
    fix(program.lower);
    simplex = new DenseSimplex(program, ranges, effort);
    line = new DualLine(program, ranges, effort);
  }

  /** Returns these integer values with the best continuous ones, which may not be feasible. */
  double[] complete(double[] values) {
    fix(values);
    simplex.solve(program.rowUpper[program.secondRow], Double.POSITIVE_INFINITY);
    simplex.refine();
    return simplex.roundedValues();
  }

  /** Returns whether the integer values that were completed last allow no design in a corner. */
  boolean misses(double first, double second) {
    line.draw(simplex);
    return line.clearance(first, second) < 0;
  }

  private void fix(double[] values) {
    unfixed.restore();
    for (int x = 0; x < program.width; x++) {
      if (program.integer[x] && !ranges.isFixed(x)) {
        ranges.narrow(x, values[x], values[x]);
      }
    }
  }
}
