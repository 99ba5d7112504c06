package org.hubcover.models.internal.multiperiod.benders;

import static org.hubcover.solver.spi.Tolerances.LP_ROUNDING;
import static org.hubcover.solver.spi.Tolerances.SOLVER_ERROR;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.decomposition.MasterPoint;
import org.hubcover.decomposition.Subproblem;
import org.hubcover.decomposition.SubproblemResult;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Session;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * One period's subproblem, with cuts from the convex envelope of the flow that hub sets lose. A cut
 * gives each hub a price, so that no set's prices sum to more than it loses. A small LP finds the
 * prices that are highest at the master's point. Each cut is then checked against every set, so it
 * holds however well the LP was solved. Where sets differ in size, one more price is paid by all.
 */
final class LogicEnvelope implements Subproblem {
  /** The weight of the centre, which picks the strongest of the cuts that tie at a point. */
  private static final double CENTRE = 1e-3;

  private static final int SETS_PER_ROUND = 10;
  private static final int MOST_ROUNDS = 30;

  /** The LP starts afresh at this size, since few of its old rows still bind. */
  private static final int MOST_ROWS = 300;

  private final HubPlan plan;
  private final int period;
  private final HubSetValues values;
  private final Run<?> run;
  private final double unit;
  private final List<int[]> sets;

  /** By price: how many sets pay it, beside the one that most pay. The last may be that of all. */
  private final double[] centre;

  /**
   * By set: what it loses with multiple allocation, until it is raised to the true loss, which is
   * infinite if it has no allocation.
   */
  private final double[] lost;

  private final double leastLost;
  private LinearModel prices = new LinearModel();
  private @Nullable Session session;

  /** Throws {@link OutOfTime} at the run's deadline. */
  LogicEnvelope(HubPlan plan, int period, LostDemands demands, HubSetValues values, Run<?> run) {
    this.plan = plan;
    this.period = period;
    this.values = values;
    this.run = run;
    unit = Math.max(1, demands.total(period));
    sets = plan.choices(period).hubSets(run.deadline());
    centre = centre(sets, plan.size());
    lost = new double[sets.size()];
    for (int at = 0; at < lost.length; at++) {
      OutOfTime.check(run.deadline());
      lost[at] = demands.lostWithAnyPath(period, sets.get(at));
    }
    leastLost = Arrays.stream(lost).min().orElse(0);
  }

  @Override
  public boolean isConvex() {
    return true;
  }

  @Override
  public SubproblemResult evaluate(MasterPoint point, SolveOptions options) {
    double[] open =
        IntStream.range(0, centre.length)
            .mapToDouble(k -> k < plan.size() ? point.value(plan.open(period, k)) : 1)
            .toArray();
    try {
      if (Arrays.stream(open).allMatch(value -> value == Math.rint(value))) {
        return atHubs(plan.hubs(period, point::value), options.deadline());
      }
      Expression cut = cutOf(highestPrices(open, options.deadline()));
      return SubproblemResult.feasible(point.value(cut), cut);
    } catch (OutOfTime e) {
      return SubproblemResult.stopped();
    }
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }

  private static double[] centre(List<int[]> sets, int nodes) {
    boolean oneSize = sets.stream().allMatch(set -> set.length == sets.get(0).length);
    double[] payers = new double[oneSize ? nodes : nodes + 1];
    Arrays.fill(payers, nodes, payers.length, sets.size());
    sets.stream().flatMapToInt(Arrays::stream).forEach(k -> payers[k]++);
    double most = Math.max(1, Arrays.stream(payers).max().orElse(1));
    return Arrays.stream(payers).map(count -> count / most).toArray();
  }

  /** This cut is exact at the hubs, and no more than the least loss at any other set. */
  private SubproblemResult atHubs(int[] hubs, Deadline deadline) {
    Optional<Expression> refusal =
        new FeasibilityCuts(plan, values).against(period, hubs, deadline);
    if (refusal.isPresent()) {
      return SubproblemResult.infeasible(refusal.get());
    }
    double exact = values.of(period, hubs, deadline).lost();
    double excess = Math.max(0, exact - leastLost);
    Expression cut =
        new Expression().addConstant(exact).add(-excess, plan.changesFrom(period, hubs));
    return SubproblemResult.feasible(exact, cut);
  }

  private double[] highestPrices(double[] open, Deadline deadline) {
    Session lp = session == null || prices.rows().size() > MOST_ROWS ? freshPrices() : session;
    Expression height = new Expression();
    for (int k = 0; k < open.length; k++) {
      height.add(open[k] + CENTRE * centre[k], prices.variables().get(k));
    }
    prices.maximize(height);
    double[] found = new double[open.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Solution solution = lp.solve(SolveOptions.defaults().withDeadline(deadline));
      if (!solution.hasValues()) {
        break;
      }
      Arrays.setAll(found, k -> unit * solution.value(prices.variables().get(k)));
      if (!limitOverpricedSets(found, deadline)) {
        break;
      }
    }
    return found;
  }

  private Session freshPrices() {
    close();
    prices = new LinearModel();
    for (int k = 0; k < centre.length; k++) {
      int most =
          k == plan.size() || plan.choices(period).mayOpen(k)
              ? plan.instance().periods().get(period).hubs()
              : 0;
      prices.addContinuous(HubPlan.name("price", k), -most, most);
    }
    session = run.solverFor(prices).open(prices);
    return session;
  }

  /** Gives rows to the sets that are overpriced the most, and returns whether there were any. */
  private boolean limitOverpricedSets(double[] price, Deadline deadline) {
    double[] excess = excess(price);
    List<Integer> worst =
        IntStream.range(0, lost.length)
            .filter(at -> excess[at] > SOLVER_ERROR * unit)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -excess[at]))
            .limit(SETS_PER_ROUND)
            .toList();
    for (int at : worst) {
      lost[at] = values.of(period, sets.get(at), deadline).lost();
      Expression sum = new Expression();
      Arrays.stream(sets.get(at)).forEach(k -> sum.add(prices.variables().get(k)));
      prices.variables().stream().skip(plan.size()).forEach(sum::add);
      if (lost[at] < Double.POSITIVE_INFINITY) {
        prices.atMost("set_" + prices.rows().size(), sum, lost[at] / unit);
      }
    }
    return !worst.isEmpty();
  }

  private Expression cutOf(double[] price) {
    Arrays.setAll(price, k -> Math.abs(price[k]) > SOLVER_ERROR * unit ? price[k] : 0);
    double overpriced = Arrays.stream(excess(price)).filter(Double::isFinite).max().orElse(0);
    Expression cut =
        new Expression().addConstant(paidByAll(price) - overpriced - LP_ROUNDING * unit);
    IntStream.range(0, plan.size()).forEach(k -> cut.add(price[k], plan.open(period, k)));
    return cut;
  }

  private double paidByAll(double[] price) {
    return price.length > plan.size() ? price[plan.size()] : 0;
  }

  /** Returns by how much each set's prices exceed what it is known to lose. */
  private double[] excess(double[] price) {
    double[] excess = new double[lost.length];
    for (int at = 0; at < lost.length; at++) {
      excess[at] = paidByAll(price) - lost[at];
      for (int k : sets.get(at)) {
        excess[at] += price[k];
      }
    }
    return excess;
  }
}
