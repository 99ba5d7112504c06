package org.hubcover.epsilon.internal.tree;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubcover.solver.spi.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of the model's rows, {@code terms <= side}, and its mixed-integer rounding. See
 * Marchand and Wolsey (2001). The side of a cut is raised by the most that rounding can take off.
 */
final class RowSum {
  /** A side that is closer to a whole number gives a weak or an unstable cut. */
  private static final double LEAST_FRACTION = 1e-3;

  private static final int MOST_DIVISORS = 6;

  /** A term that is smaller, beside the largest, moves to the side. */
  private static final double LEAST_TERM = 1e-7;

  final double[] coefficients;

  /** The variables that are, or were, in the sum. */
  final BitSet used = new BitSet();

  private final GridProgram program;
  private final @Nullable SwitchBound[] switches;
  private final double[] values;
  private double side;
  private double slack;
  private double size;

  RowSum(GridProgram program, @Nullable SwitchBound[] switches, double[] values) {
    this.program = program;
    this.switches = switches;
    this.values = values;
    coefficients = new double[program.width];
  }

  /** Adds a row's upper side for a positive weight, and its lower side for a negative one. */
  void add(int row, double weight) {
    double bound = weight > 0 ? program.rowUpper[row] : program.rowLower[row];
    program.rows[row].addTo(coefficients, weight);
    IntStream.of(program.rows[row].indices).forEach(used::set);
    side += weight * bound;
    slack += Math.abs(weight) * program.slack[row];
    size +=
        Math.abs(weight)
            * (program.magnitude[row] + Math.abs(bound))
            * (2 + program.rows[row].indices.length);
  }

  /** Returns how far a continuous variable's value is from the nearest of its bounds. */
  double looseness(int x) {
    SwitchBound bound = switches[x];
    double upper = Math.min(program.upper[x], bound == null ? POSITIVE_INFINITY : bound.at(values));
    return Math.min(values[x] - program.lower[x], upper - values[x]);
  }

  /** Returns the rounding that cuts the values off by the most, if one does. */
  @Nullable RoundingCut rounded() {
    return new Shifted().bestCut();
  }

  /** The sum, with each variable measured from the bound that its value is nearest to. */
  private final class Shifted {
    private final double[] rates = coefficients.clone();
    private final BitSet integers = new BitSet();
    private double room = side;
    private double allSlack = slack;
    private double allSize = size;

    /** The continuous terms that stay in any cut, in the model's own variables. */
    private final double[] kept = new double[program.width];

    private double keptConstant;
    private double keptValue;
    private double keptSquares;

    Shifted() {
      used.stream().filter(x -> !program.integer[x] && rates[x] != 0).forEach(this::shift);
      used.stream().filter(x -> program.integer[x]).forEach(integers::set);
      integers.stream().forEach(x -> room -= rates[x] * origin(x));
    }

    private void shift(int x) {
      double rate = rates[x];
      SwitchBound bound = switches[x];
      double overLower = values[x] - program.lower[x];
      double underUpper = program.upper[x] - values[x];
      double underSwitch = bound == null ? POSITIVE_INFINITY : bound.at(values) - values[x];
      // Of two bounds that are as near, the one that lets the term drop out is better.
      double bias = rate < 0 ? Tolerances.SOLVER_ERROR : -Tolerances.SOLVER_ERROR;
      boolean fromAbove = Math.min(underUpper, underSwitch) < overLower + bias;
      boolean stays = fromAbove == rate > 0;
      double origin = fromAbove ? program.upper[x] : program.lower[x];
      double distance = fromAbove ? underUpper : overLower;
      if (bound != null && fromAbove && underSwitch <= underUpper) {
        origin = bound.base();
        distance = underSwitch;
        rates[bound.integer()] += rate * bound.slope();
        kept[bound.integer()] -= stays ? rate * bound.slope() : 0;
        integers.set(bound.integer());
        allSlack += Math.abs(rate) * bound.slack();
        allSize += Math.abs(rate) * bound.size();
      }
      room -= rate * origin;
      if (stays) {
        kept[x] = rate;
        keptConstant -= rate * origin;
        keptValue -= Math.abs(rate) * distance;
        keptSquares += rate * rate;
      }
    }

    private int direction(int x) {
      return program.upper[x] - values[x] < values[x] - program.lower[x] ? -1 : 1;
    }

    private double origin(int x) {
      return direction(x) < 0 ? program.upper[x] : program.lower[x];
    }

    @Nullable RoundingCut bestCut() {
      double[] divisors =
          integers.stream()
              .filter(x -> Math.abs(values[x] - origin(x)) > Tolerances.SOLVER_ERROR)
              .mapToDouble(x -> Math.abs(rates[x]))
              .filter(rate -> rate > Tolerances.SOLVER_ERROR)
              .distinct()
              .limit(MOST_DIVISORS)
              .toArray();
      double best = 0;
      double deepest = Tolerances.SOLVER_ERROR;
      for (double divisor : divisors) {
        double depth = depth(divisor);
        if (depth > deepest) {
          deepest = depth;
          best = divisor;
        }
      }
      return best > 0 ? cut(best) : null;
    }

    private double depth(double divisor) {
      double fraction = room / divisor - Math.floor(room / divisor);
      if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) {
        return 0;
      }
      double excess = keptValue - roundedRate(room, divisor, fraction);
      double squares = keptSquares;
      for (int x = integers.nextSetBit(0); x >= 0; x = integers.nextSetBit(x + 1)) {
        double rate = roundedRate(direction(x) * rates[x], divisor, fraction);
        excess += rate * Math.abs(values[x] - origin(x));
        squares += rate * rate;
      }
      return squares > 0 ? excess / Math.sqrt(squares) : 0;
    }

    private @Nullable RoundingCut cut(double divisor) {
      double fraction = room / divisor - Math.floor(room / divisor);
      double[] dense = kept.clone();
      double upper = roundedRate(room, divisor, fraction) - keptConstant;
      double magnitude = Math.abs(room) + divisor;
      for (int x = integers.nextSetBit(0); x >= 0; x = integers.nextSetBit(x + 1)) {
        double rate = direction(x) * roundedRate(direction(x) * rates[x], divisor, fraction);
        dense[x] += rate;
        upper += rate * origin(x);
        magnitude += 2 * (Math.abs(rates[x]) + divisor) * program.farthest[x];
      }
      double largest = DoubleStream.of(dense).map(Math::abs).max().orElse(0);
      for (int x = 0; x < dense.length; x++) {
        if (Math.abs(dense[x]) < LEAST_TERM * largest) {
          upper -= dense[x] * (dense[x] > 0 ? program.lower[x] : program.upper[x]);
          dense[x] = 0;
        }
      }
      double rounding = Tolerances.STEP_ROUNDING * (allSize + magnitude);
      return largest > 0
          ? new RoundingCut(RowTerms.of(dense), upper + rounding, allSlack + rounding)
          : null;
    }
  }

  /** No change in the rate moves this by more, so an error in the sum stays as small in the cut. */
  private static double roundedRate(double rate, double divisor, double fraction) {
    double whole = Math.floor(rate / divisor);
    return divisor * (whole * (1 - fraction) + Math.max(0, rate / divisor - whole - fraction));
  }
}
