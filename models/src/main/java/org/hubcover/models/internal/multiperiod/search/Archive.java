package org.hubcover.models.internal.multiperiod.search;

import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.epsilon.Window;
import org.jspecify.annotations.Nullable;

/**
 * The best designs so far, what is proven about better ones, and so the bar that a design must
 * clear to matter. Its parts are replaced and never changed, which makes a copy cheap.
 */
final class Archive {
  /** Lets a sum of costs in another order meet the limit that the evaluator's sum meets. */
  private static final double COST_NOISE = 1e-14;

  private final Window window;
  private final boolean bestOnly;
  private double noise;
  private List<Design> designs = List.of();

  /** No design within a limit has more flow than its need. */
  private Bar proofs = new Bar(new double[0], new double[0]);

  private @Nullable Bar bar;

  /** Starts empty. With {@code bestOnly}, only the point of most flow is wanted. */
  Archive(Window window, boolean bestOnly) {
    this.window = window;
    this.bestOnly = bestOnly;
  }

  Archive copy() {
    Archive copy = new Archive(window, bestOnly);
    copy.noise = noise;
    copy.designs = designs;
    copy.proofs = proofs;
    copy.bar = bar();
    return copy;
  }

  /** Lowers the bar by what rounding may take from a bound on flow. */
  void allowFor(double flowNoise) {
    noise = flowNoise;
    bar = null;
  }

  /** Returns the non-dominated designs, cheapest first. */
  List<Design> designs() {
    return designs;
  }

  /** Keeps a design unless it is too dear, or one that is kept is as good. */
  void offer(Design design) {
    if (design.cost() > window.ceiling()) {
      return;
    }
    List<Design> kept = new ArrayList<>();
    int place = 0;
    for (Design other : designs) {
      if (isAsGood(other, design)) {
        return;
      }
      if (!isAsGood(design, other)) {
        kept.add(other);
        place += other.cost() < design.cost() ? 1 : 0;
      }
    }
    kept.add(place, design);
    designs = kept;
    bar = null;
  }

  /** Returns the bar of all designs that are wanted and not yet ruled out. */
  Bar bar() {
    if (bar == null) {
      Bar corners = corners();
      double[] limits = new double[corners.limits().length];
      double[] needs = new double[limits.length];
      int size = 0;
      for (int corner = 0; corner < limits.length; corner++) {
        double limit = corners.limits()[corner];
        if (mostFlow(limit) > corners.needs()[corner]) {
          limits[size] = limit * (1 + Math.copySign(COST_NOISE, limit));
          needs[size++] = corners.needs()[corner] - noise;
        }
      }
      bar = new Bar(Arrays.copyOf(limits, size), Arrays.copyOf(needs, size));
    }
    return bar;
  }

  /** Returns a proven upper bound on the flow within a cost. */
  double mostFlow(double limit) {
    return proofs.need(limit);
  }

  /** Returns the proven bounds on flow, by limit on cost. */
  Bar proofs() {
    return proofs;
  }

  /** Returns whether no design has more flow at this cost, or as much for less. */
  boolean isProven(Design design) {
    return mostFlow(design.cost()) <= ROUNDING.above(design.flow())
        && mostFlow(ROUNDING.below(design.cost())) < ROUNDING.below(design.flow());
  }

  /** Records that no design within a limit has more than this flow. */
  void prove(double limit, double flow) {
    proofs = proofs.lowerOf(new Bar(new double[] {limit}, new double[] {flow}));
    bar = null;
  }

  /** Records that a design up to some cost that clears the bar has at most the flow of a bound. */
  void proveUpTo(double cost, DoubleUnaryOperator bound) {
    Bar corners = corners();
    double[] limits = Arrays.stream(corners.limits()).map(limit -> Math.min(cost, limit)).toArray();
    double[] flows = new double[limits.length];
    Arrays.setAll(
        flows, at -> Math.max(corners.needs()[at], bound.applyAsDouble(limits[at]) + noise));
    proofs = proofs.lowerOf(new Bar(limits, flows));
    bar = null;
  }

  /** Records that no design up to some cost clears the bar. */
  void proveUpTo(double cost) {
    proveUpTo(cost, limit -> Double.NEGATIVE_INFINITY);
  }

  /** Returns the gaps between the designs, where a wanted point could still lie. */
  private Bar corners() {
    int count = designs.size();
    if (bestOnly && count > 0) {
      Design best = designs.get(count - 1);
      return new Bar(
          new double[] {ROUNDING.below(best.cost()), window.ceiling()},
          new double[] {Math.nextDown(ROUNDING.below(best.flow())), ROUNDING.above(best.flow())});
    }
    double[] limits = new double[count + 1];
    double[] needs = new double[count + 1];
    int first = 0;
    for (int at = 0; at <= count; at++) {
      limits[at] = at == count ? window.ceiling() : ROUNDING.below(designs.get(at).cost());
      needs[at] = at == 0 ? Double.NEGATIVE_INFINITY : ROUNDING.above(designs.get(at - 1).flow());
      // Under the floor a design matters only if it beats one in the window.
      first += at < count && designs.get(at).cost() < ROUNDING.below(window.floor()) ? 1 : 0;
    }
    return new Bar(
        Arrays.copyOfRange(limits, first, count + 1), Arrays.copyOfRange(needs, first, count + 1));
  }

  private static boolean isAsGood(Design one, Design other) {
    return ROUNDING.below(one.cost()) < other.cost() && ROUNDING.above(one.flow()) >= other.flow();
  }
}
