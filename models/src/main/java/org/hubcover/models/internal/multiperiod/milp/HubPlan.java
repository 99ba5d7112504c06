package org.hubcover.models.internal.multiperiod.milp;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.Limits;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.internal.SiteRows;
import org.hubcover.models.internal.multiperiod.milp.HardLimit.Term;
import org.hubcover.models.spi.Sites;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/** The part of every formulation that says which hubs are open when, and what that costs. */
public final class HubPlan {
  private final MultiPeriodInstance instance;
  private final LinearModel model = new LinearModel();
  private final Variable[][] open;
  private final Variable[][] opens;
  private final @Nullable Variable[][] closes;
  private final Expression cost = new Expression();
  private final List<HubChoices> choices;
  private final boolean[] existing;
  private final List<HardLimit> limits = new ArrayList<>();
  private final boolean exported;

  /** Makes a plan whose solutions must pass {@link #checked}. */
  public HubPlan(MultiPeriodInstance instance) {
    this(instance, false);
  }

  /** Makes a plan that, if it is exported, has budgets and capacities in their own numbers. */
  HubPlan(MultiPeriodInstance instance, boolean exported) {
    this.instance = instance;
    this.exported = exported;
    choices = HubChoices.byPeriod(instance);
    existing = choices(0).sites().marked(instance.existingHubs());
    open = new Variable[periods()][size()];
    opens = new Variable[periods()][size()];
    closes = new Variable[periods()][size()];
    for (int t = 0; t < periods(); t++) {
      for (int k = 0; k < size(); k++) {
        open[t][k] = model.addInteger(name("x", k, k, t), 0, choices(t).mayOpen(k) ? 1 : 0);
        payForChange(t, k);
      }
      countHubs(t);
      keepSiteRules(t);
      keepBudget(t);
      requireRoom(t);
    }
  }

  /** Returns a name such as {@code x_3_1_2}, whose indices count from 1 as in the paper. */
  public static String name(String symbol, int... indices) {
    StringBuilder name = new StringBuilder(symbol);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }

  public MultiPeriodInstance instance() {
    return instance;
  }

  public LinearModel model() {
    return model;
  }

  public int size() {
    return instance.size();
  }

  public int periods() {
    return instance.periods().size();
  }

  public Variable open(int period, int hub) {
    return open[period][hub];
  }

  /** Returns objective (2), with the costs of operating. */
  public Expression cost() {
    return cost.copy();
  }

  /** Returns a period's open hubs at a point, in node order. */
  public int[] hubs(int period, ToDoubleFunction<Variable> point) {
    return IntStream.range(0, size())
        .filter(k -> point.applyAsDouble(open[period][k]) > 0.5)
        .toArray();
  }

  public List<Variable> decisions() {
    return Arrays.stream(open).flatMap(Arrays::stream).toList();
  }

  public HubChoices choices(int period) {
    return choices.get(period);
  }

  /** Returns what is 0 if a period has just these hubs, and at least 1 for any others. */
  public Expression changesFrom(int period, int[] hubs) {
    Expression changes = new Expression().addConstant(hubs.length);
    Arrays.stream(hubs).forEach(k -> changes.add(-1, open[period][k]));
    // With the most hubs, no other can open unless one of these closes.
    boolean full = hubs.length == instance.periods().get(period).hubs();
    return full ? changes : changes.add(1, openBeyond(period, hubs));
  }

  /** Returns how many hubs are open besides these, which are in node order. */
  public Expression openBeyond(int period, int[] hubs) {
    return openAmong(period, k -> choices(period).mayOpen(k) && Arrays.binarySearch(hubs, k) < 0);
  }

  /** Returns a solver whose solutions keep this plan's budgets and capacities exactly. */
  public Solver checked(Solver solver) {
    return limits.isEmpty() ? solver : new CheckedSolver(solver, this::ruleOut);
  }

  /** Returns the allocation of each other node to the nearest of the hubs that it may use. */
  Allocation nearest(int period, int[] hubs) {
    Sites sites = choices(period).sites();
    int[] hubOf = new int[size()];
    for (int i = 0; i < size(); i++) {
      hubOf[i] = hubs[0];
      for (int k : hubs) {
        boolean nearer = instance.distance().get(i, k) < instance.distance().get(i, hubOf[i]);
        hubOf[i] = sites.allows(i, k) && (nearer || !sites.allows(i, hubOf[i])) ? k : hubOf[i];
      }
    }
    for (int k : hubs) {
      hubOf[k] = k;
    }
    return Allocation.of(hubOf);
  }

  public void describe(MultiPeriodDesign design, Map<Variable, Double> values) {
    for (int t = 0; t < periods(); t++) {
      for (int k = 0; k < size(); k++) {
        boolean is = design.periods().get(t).isHub(k);
        boolean was = t == 0 ? existing[k] : design.periods().get(t - 1).isHub(k);
        values.put(open[t][k], is ? 1.0 : 0.0);
        values.put(opens[t][k], is && !was ? 1.0 : 0.0);
        Variable closed = closes[t][k];
        if (closed != null) {
          values.put(closed, was && !is ? 1.0 : 0.0);
        }
      }
    }
  }

  void keep(HardLimit limit) {
    if (!limit.binds()) {
      return;
    }
    if (exported) {
      limit.addPlain(model);
    } else {
      limit.addRounded(model);
      limits.add(limit);
    }
  }

  private boolean ruleOut(Solution solution) {
    boolean broken = false;
    for (HardLimit limit : limits) {
      broken |= limit.ruleOut(solution, model);
    }
    return broken;
  }

  private Expression openAmong(int t, IntPredicate wanted) {
    Expression hubs = new Expression();
    IntStream.range(0, size()).filter(wanted).forEach(k -> hubs.add(open[t][k]));
    return hubs;
  }

  /** (4) and (40). */
  private void countHubs(int t) {
    Period period = instance.periods().get(t);
    model.addRow(name("hubs", t), openAmong(t, k -> true), period.minHubs(), period.hubs());
  }

  /** (8), (9), (43) and (44), as equalities: the printed ones let hubs open for free. */
  private void payForChange(int t, int k) {
    Period period = instance.periods().get(t);
    opens[t][k] = model.addBinary(name("r", k, t));
    cost.add(period.openCost().get(k), opens[t][k]).add(period.operatingCost(k), open[t][k]);
    Expression balance = new Expression().add(opens[t][k]).add(-1, open[t][k]);
    if (t > 0 || existing[k]) {
      Variable closed = model.addBinary(name("s", k, t));
      closes[t][k] = closed;
      cost.add(period.closeCost().get(k), closed);
      balance.add(-1, closed);
    }
    if (t > 0) {
      balance.add(open[t - 1][k]);
    }
    model.equalTo(name("change", k, t), balance, t == 0 && existing[k] ? -1 : 0);
  }

  private void keepSiteRules(int t) {
    Sites sites = choices(t).sites();
    SiteRows.add(model, sites, name("", t), k -> new Expression().add(open[t][k]));
    for (int i = 0; i < size(); i++) {
      int node = i;
      if (!IntStream.range(0, size()).allMatch(k -> sites.allows(node, k))) {
        model.atLeast(name("served", i, t), openAmong(t, k -> sites.allows(node, k)), 1);
      }
    }
  }

  private void keepBudget(int t) {
    Period period = instance.periods().get(t);
    if (period.budget().isEmpty()) {
      return;
    }
    List<Term> opening = new ArrayList<>();
    List<Term> closing = new ArrayList<>();
    List<Term> operating = new ArrayList<>();
    for (int k = 0; k < size(); k++) {
      opening.add(new Term(period.openCost().get(k), opens[t][k]));
      operating.add(new Term(period.operatingCost(k), open[t][k]));
      Variable closed = closes[t][k];
      if (closed != null) {
        closing.add(new Term(period.closeCost().get(k), closed));
      }
    }
    keep(
        new HardLimit(
            name("budget", t),
            List.of(opening, closing, operating),
            period.budget().getAsDouble(),
            null));
  }

  /**
   * The open hubs have room for all flow. It is all that a master without allocations knows of
   * capacities, and is rounded so that it cuts no design off.
   */
  private void requireRoom(int t) {
    double flow = Arrays.stream(choices(t).sent()).sum() * (1 - TOTAL_ROUNDING);
    if (exported || flow == 0) {
      return;
    }
    Vector capacity = instance.periods().get(t).capacity().orElseThrow();
    Expression room = new Expression();
    for (int k = 0; k < size(); k++) {
      double most = Math.min(flow, Limits.hard(capacity.get(k)));
      room.add(Math.ceil(HardLimit.units(most, flow)), open[t][k]);
    }
    model.atLeast(name("room", t), room, Math.floor(HardLimit.units(flow, flow)) - 0.5);
  }
}
