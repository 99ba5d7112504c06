package org.hubcover.models.internal.multiperiod.benders;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.Technique;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.LinearProblem;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Method;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.BendersSolver;
import org.hubcover.models.internal.multiperiod.milp.Coverage;
import org.hubcover.models.internal.multiperiod.milp.Covering;
import org.hubcover.models.internal.multiperiod.milp.CoveringSolver;
import org.hubcover.models.internal.multiperiod.milp.HubChoices;
import org.hubcover.models.internal.multiperiod.milp.HubPlan;
import org.hubcover.models.internal.multiperiod.milp.HubUse;
import org.hubcover.models.internal.multiperiod.milp.ModelSize;
import org.hubcover.models.internal.multiperiod.milp.OutOfTime;
import org.hubcover.models.internal.multiperiod.milp.PlanFormulation;
import org.hubcover.models.spi.StagedMethod;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Solver;
import org.hubcover.solver.Variable;

/**
 * The classical and improved loops of Khosravian Ghadikolaei, Shahandeh Nookabadi and Moslehi
 * (2019), section 3.2.
 */
public final class PaperBenders implements StagedMethod<MultiPeriodDesign> {
  private static final String IMPROVED = "benders-improved";

  private final MultiPeriodInstance instance;
  private final boolean improved;

  private PaperBenders(MultiPeriodInstance instance, boolean improved) {
    this.instance = instance;
    this.improved = improved;
  }

  /** Returns {@code benders-classical} and, with single allocation, {@code benders-improved}. */
  public static List<Method<MultiPeriodDesign>> all(MultiPeriodInstance instance) {
    PaperBenders classical = new PaperBenders(instance, false);
    return HubUse.isSingle(instance)
        ? List.of(classical, new PaperBenders(instance, true))
        : List.of(classical);
  }

  /** Says why a method is missing from {@link #all}, if it is. */
  public static void requireApplicable(String method, MultiPeriodInstance instance) {
    if (method.equals(IMPROVED) && !HubUse.isSingle(instance)) {
      throw new InputException(
          IMPROVED
              + " needs single allocation, and this instance has multiple allocation. Use benders-classical or benders-logic.");
    }
  }

  @Override
  public String name() {
    return improved ? IMPROVED : "benders-classical";
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public List<Setting> settings() {
    return BendersSettings.ALL;
  }

  @Override
  public BiObjectiveProblem<MultiPeriodDesign> stages(Run<MultiPeriodDesign> run) {
    BendersOptions options = BendersSettings.options(run);
    Coverage coverage = new Coverage(instance);
    ModelSize size = new ModelSize(instance, coverage);
    size.require(name(), size.ofPaths());
    return OutOfTime.orStopped(() -> decompose(coverage, options, run));
  }

  private BiObjectiveProblem<MultiPeriodDesign> decompose(
      Coverage coverage, BendersOptions options, Run<MultiPeriodDesign> run) {
    HubPlan plan = new HubPlan(instance);
    HubUse routing = new HubUse(plan, true);
    FlowUnit unit = unit(plan, coverage, options, run);
    Map<Variable, DualSubproblem> subproblems = new LinkedHashMap<>();
    Expression z = new Expression();
    int threads = options.uses(Technique.PARALLEL) ? run.threads() : 1;
    for (List<DualBlock> blocks : blocksByEstimate(routing, coverage, unit, options)) {
      DualSubproblem subproblem = new DualSubproblem(routing, blocks, threads);
      String name = HubPlan.name("Z", subproblems.size());
      // An open end keeps a fractional estimate from looking whole until the first cut.
      double upper = unit.whole() ? 0 : Double.POSITIVE_INFINITY;
      Variable estimate = unit.addEstimate(plan.model(), name, -subproblem.flow(), upper);
      subproblems.put(estimate, subproblem);
      z.add(unit.size(), estimate);
    }
    // CP-SAT tries each way to share a sum among several estimates, unless its presolve merges
    // them. So those get (47) as one plain row, and the solver's usual settings.
    boolean lone = subproblems.size() == 1;
    CoveredFlow covered = null;
    BiConsumer<MultiPeriodDesign, Map<Variable, Double>> describer = routing::describe;
    if (improved && lone) {
      covered = new CoveredFlow(routing, coverage, unit, subproblems, run.deadline());
      describer = covered::describe;
    } else if (improved) {
      Covering covering = new Covering(routing, coverage, run.deadline());
      Expression row = covering.flow(unit::count);
      subproblems.keySet().forEach(row::add);
      plan.model().atLeast("covered", row, 0);
      describer = covering::describe;
    }
    PlanFormulation master =
        new PlanFormulation(plan, z, routing.decisions(), routing::design, describer);
    Solver chosen = master.solver(run);
    Solver solver = lone ? new MasterSolver(chosen, routing) : new CoveringSolver(chosen);
    if (covered != null && plan.periods() > 1) {
      solver = new PeriodBounds(solver, covered);
    }
    BendersOptions centred = options.withCorePoint(corePoint(routing));
    return new LinearProblem<>(
        master, plan.checked(new BendersSolver(solver, centred, subproblems)), run.solveOptions());
  }

  /**
   * Whole units are for CP-SAT, which has no lazy cuts for a single tree. Other solvers' linear
   * programs fail on their large coefficients.
   */
  private FlowUnit unit(HubPlan plan, Coverage coverage, BendersOptions options, Run<?> run) {
    FlowUnit unit = FlowUnit.of(instance, coverage);
    boolean suits =
        unit.whole()
            && !options.uses(Technique.SINGLE_TREE)
            && MasterSolver.isCpSat(run.solverFor(plan.model()));
    return suits ? unit : FlowUnit.fractional(instance, coverage);
  }

  /** There is a block for each period and origin. They share one estimate unless cuts are many. */
  private List<List<DualBlock>> blocksByEstimate(
      HubUse routing, Coverage coverage, FlowUnit unit, BendersOptions options) {
    List<List<DualBlock>> byPeriod = new ArrayList<>();
    for (int t = 0; t < instance.periods().size(); t++) {
      byPeriod.add(new ArrayList<>());
      for (List<Coverage.Demand> demands : byOrigin(coverage.eachWay(t))) {
        byPeriod.get(t).add(new DualBlock(routing, coverage, t, demands, unit));
      }
    }
    List<DualBlock> all = byPeriod.stream().flatMap(List::stream).toList();
    if (options.uses(Technique.MULTI_CUT)) {
      return all.stream().map(List::of).toList();
    }
    // The loop sums the periods' cuts where one estimate would be too large for CP-SAT.
    boolean fits = all.stream().mapToDouble(DualBlock::flow).sum() <= Integer.MAX_VALUE;
    return fits ? List.of(all) : byPeriod;
  }

  /**
   * The mean of all designs, if only candidates and allowed hubs limit them: every site is a hub,
   * and a node uses each other site, equally often. It only picks among cuts that are all valid.
   */
  private Map<Variable, Double> corePoint(HubUse routing) {
    int n = instance.size();
    Map<Variable, Double> core = new HashMap<>();
    for (int t = 0; t < instance.periods().size(); t++) {
      HubChoices choices = routing.plan().choices(t);
      Period period = instance.periods().get(t);
      long sites = IntStream.range(0, n).filter(choices::mayOpen).count();
      double share = Math.min(1, (period.minHubs() + period.hubs()) / 2.0 / (double) sites);
      for (int i = 0; i < n; i++) {
        int node = i;
        double hub = choices.mayOpen(i) ? share : 0;
        int[] others =
            IntStream.range(0, n).filter(k -> k != node && choices.mayUse(node, k)).toArray();
        core.put(routing.uses(t, i, i), hub);
        for (int k = 0; routing.isSingle() && k < n; k++) {
          if (k != i) {
            core.put(routing.uses(t, i, k), choices.mayUse(i, k) ? (1 - hub) / others.length : 0);
          }
        }
      }
    }
    return core;
  }

  private static Collection<List<Coverage.Demand>> byOrigin(List<Coverage.Demand> demands) {
    return demands.stream()
        .collect(Collectors.groupingBy(Coverage.Demand::from, TreeMap::new, Collectors.toList()))
        .values();
  }
}
