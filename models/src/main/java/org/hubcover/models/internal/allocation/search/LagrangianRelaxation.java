package org.hubcover.models.internal.allocation.search;

import java.util.function.DoubleUnaryOperator;
import org.hubcover.models.internal.allocation.Domains;
import org.jspecify.annotations.Nullable;

/** A lower bound on a {@link CostSplit}'s linear cost under the task's limits. */
sealed interface LagrangianRelaxation permits HubRelaxation, AllocationRelaxation {
  /** An allocation to branch on. */
  record Choice(int node, int hub) {}

  /** Returns whether prices can be tuned to a limit on time under the task's own. */
  boolean canAimAt(double limit);

  /**
   * Tunes the prices to a limit on time, and returns the bound that they give at each limit up to
   * the task's. The other methods speak of that bound, at any of these limits.
   */
  DoubleUnaryOperator ascend(double aim, double cutoff);

  /** Returns, in the split's order, how much the bound rises at least if an allocation is made. */
  double[][] penalties();

  /** Returns, in the split's order, what each hub seems to cost each node. */
  double[][] beliefs();

  /**
   * Returns what to branch on in narrower domains, given the gap to the cutoff, unless they settle
   * it.
   */
  @Nullable Choice choose(double gap, Domains domains);

  static double least(double[] values) {
    return values[cheapest(values)];
  }

  static int cheapest(double[] values) {
    int best = 0;
    for (int place = 1; place < values.length; place++) {
      best = values[place] < values[best] ? place : best;
    }
    return best;
  }
}
