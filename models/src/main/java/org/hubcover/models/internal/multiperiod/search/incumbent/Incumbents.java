package org.hubcover.models.internal.multiperiod.search.incumbent;

import static org.hubcover.epsilon.Tolerance.ROUNDING;
import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hubcover.epsilon.Window;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;
import org.hubcover.models.spi.ParetoArchive;
import org.jspecify.annotations.Nullable;

/**
 * The non-dominated designs so far, the upper bounds on better ones, and so the cutoff that a
 * design must exceed at each cost. Its parts are replaced and never changed, which makes a copy
 * cheap.
 */
public final class Incumbents {
  private final Window window;
  private ProofGoal goal;
  private double noise;
  private ParetoArchive<EvaluatedDesign> archive = ParetoArchive.withTolerance(ROUNDING::below);

  /** No design within a corner's limit has more than its flow. */
  private FlowStaircase upperBounds = FlowStaircase.NONE;

  private @Nullable FlowStaircase cutoffs;

  public Incumbents(Window window, ProofGoal goal) {
    this.window = window;
    this.goal = goal;
  }

  public Incumbents copy() {
    Incumbents copy = new Incumbents(window, goal);
    copy.noise = noise;
    copy.archive = archive;
    copy.upperBounds = upperBounds;
    copy.cutoffs = cutoffs();
    return copy;
  }

  /** Sets the cutoffs for another goal. All that is known stays. */
  public void aimAt(ProofGoal other) {
    goal = other;
    cutoffs = null;
  }

  /** Returns whether nothing is left to show for a goal. */
  public boolean meets(ProofGoal other) {
    Incumbents copy = copy();
    copy.aimAt(other);
    return copy.cutoffs().isEmpty();
  }

  public double gap() {
    return goal.gap();
  }

  /** Lowers the cutoffs by what rounding may take from a bound on flow. */
  public void allowFor(double flowNoise) {
    noise = flowNoise;
    cutoffs = null;
  }

  /** Returns the non-dominated designs, cheapest first. */
  public List<EvaluatedDesign> designs() {
    return archive.members();
  }

  /** Keeps a design unless it breaks a rule or is too dear, or one that is kept is as good. */
  public void offer(EvaluatedDesign design) {
    if (design.cost() > Math.min(window.ceiling(), Double.MAX_VALUE)) {
      return;
    }
    ParetoArchive<EvaluatedDesign> before = archive;
    archive = before.with(design, -design.flow(), design.cost());
    if (archive != before) {
      cutoffs = null;
    }
  }

  /** Returns the cutoffs for all designs that are wanted and not yet ruled out. */
  public FlowStaircase cutoffs() {
    if (cutoffs == null) {
      FlowStaircase corners = corners();
      double[] limits = new double[corners.limits().length];
      double[] flows = new double[limits.length];
      int size = 0;
      for (int corner = 0; corner < limits.length; corner++) {
        double limit = corners.limits()[corner];
        if (mostFlow(limit) > corners.flows()[corner]) {
          limits[size] = limit * (1 + Math.copySign(SHORT_SUM_ROUNDING, limit));
          flows[size++] = corners.flows()[corner] - noise;
        }
      }
      cutoffs = new FlowStaircase(Arrays.copyOf(limits, size), Arrays.copyOf(flows, size));
    }
    return cutoffs;
  }

  /** Returns a proven upper bound on the flow within a cost. */
  double mostFlow(double limit) {
    return upperBounds.flowAt(limit);
  }

  /** Returns the proven bounds on flow, by limit on cost. */
  FlowStaircase upperBounds() {
    return upperBounds;
  }

  /** Returns whether no design has more flow at this cost, or as much for less. */
  public boolean isProven(EvaluatedDesign design) {
    return mostFlow(design.cost()) <= ROUNDING.above(design.flow())
        && mostFlow(ROUNDING.below(design.cost())) < ROUNDING.below(design.flow());
  }

  /** Records that no design within a limit has more than this flow. */
  public void prove(double limit, double flow) {
    upperBounds = upperBounds.with(limit, flow);
    cutoffs = null;
  }

  /**
   * Records that a design up to some cost that exceeds the cutoff has at most the flow of a bound.
   */
  public void proveUpTo(double cost, DoubleUnaryOperator bound) {
    FlowStaircase corners = corners();
    double[] limits = Arrays.stream(corners.limits()).map(limit -> Math.min(cost, limit)).toArray();
    double[] flows = new double[limits.length];
    Arrays.setAll(
        flows, at -> Math.max(corners.flows()[at], bound.applyAsDouble(limits[at]) + noise));
    upperBounds = upperBounds.lowerOf(new FlowStaircase(limits, flows));
    cutoffs = null;
  }

  /** Records that no design up to some cost exceeds the cutoff. */
  public void proveUpTo(double cost) {
    proveUpTo(cost, limit -> Double.NEGATIVE_INFINITY);
  }

  /** Returns the gaps between the designs, where a wanted point could still lie. */
  private FlowStaircase corners() {
    List<EvaluatedDesign> designs = designs();
    int count = designs.size();
    if (!goal.budgets().isEmpty() && count > 0) {
      return cornersOfBudgets();
    }
    double[] limits = new double[count + 1];
    double[] flows = new double[count + 1];
    int first = 0;
    for (int at = 0; at <= count; at++) {
      limits[at] = at == count ? window.ceiling() : ROUNDING.below(designs.get(at).cost());
      flows[at] = at == 0 ? Double.NEGATIVE_INFINITY : goal.beyond(designs.get(at - 1).flow());
      // Under the floor a design matters only if it beats one in the window.
      first += at < count && designs.get(at).cost() < ROUNDING.below(window.floor()) ? 1 : 0;
    }
    return new FlowStaircase(
        Arrays.copyOfRange(limits, first, count + 1), Arrays.copyOfRange(flows, first, count + 1));
  }

  /**
   * Returns where a design would beat the best within a budget, or match it for less. With several
   * budgets the cheapest point is wanted too. Better incumbents only ever shrink this region.
   */
  private FlowStaircase cornersOfBudgets() {
    List<EvaluatedDesign> designs = designs();
    List<Double> budgets = new ArrayList<>(goal.budgets());
    FlowStaircase corners = FlowStaircase.NONE;
    if (budgets.size() > 1) {
      budgets.add(Math.min(window.ceiling(), ROUNDING.above(designs.get(0).cost())));
      corners = corners.with(ROUNDING.below(designs.get(0).cost()), Double.NEGATIVE_INFINITY);
    }
    for (double budget : budgets) {
      EvaluatedDesign best = designs.get(Math.max(0, archive.countWithin(budget) - 1));
      corners = corners.with(budget, goal.beyond(best.flow()));
      if (goal.gap() == 0) {
        corners =
            corners.with(ROUNDING.below(best.cost()), Math.nextDown(ROUNDING.below(best.flow())));
      }
    }
    return corners;
  }
}
