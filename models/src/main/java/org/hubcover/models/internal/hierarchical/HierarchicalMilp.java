package org.hubcover.models.internal.hierarchical;

import java.util.List;
import java.util.Locale;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.instances.InputException;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.RelaxationLoop;
import org.hubcover.models.internal.StagedMethod;
import org.hubcover.models.internal.hierarchical.HierarchicalFormulation.Style;
import org.hubcover.solver.Capability;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.LinearModel;

/** The hierarchical model on a solver. */
record HierarchicalMilp(HierarchicalInstance instance) implements StagedMethod<HierarchicalDesign> {
  static final Setting NO_FLOW_CUTS =
      Setting.toggle(
          "no-flow-cuts", "hierarchical milp: leave out the cut (8), where that is valid");
  static final Setting NO_CENTRAL_CUTS =
      Setting.toggle("no-central-cuts", "hierarchical milp: leave out the cut (10)");
  static final Setting PAIR_VARIABLES =
      Setting.toggle("pair-variables", "hierarchical milp: route by pairs of nodes, not by flows");
  static final List<Setting> SETTINGS = List.of(NO_FLOW_CUTS, NO_CENTRAL_CUTS, PAIR_VARIABLES);

  private static final double MOST_COEFFICIENTS = 3e6;

  @Override
  public String name() {
    return "milp";
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public List<Setting> settings() {
    return SETTINGS;
  }

  @Override
  public BiObjectiveProblem<HierarchicalDesign> stages(Run<HierarchicalDesign> run) {
    Hierarchy data = new Hierarchy(instance);
    Style style = style(data, run.settings(), !takesFractions(run));
    if (style.flowCuts() && !style.pairs() && run.settings().isOn(NO_FLOW_CUTS)) {
      run.listener()
          .onNotice(
              "The cut (8) is kept: the central candidates break the triangle inequality, so"
                  + " without it flow would take detours and the cost would be too low.");
    }
    return new RelaxationLoop<>(
        (limit, deadline) -> new HierarchicalFormulation(data, style, limit, deadline),
        new HierarchicalEvaluator(instance)::evaluate,
        run);
  }

  LinearModel export(double limit, Settings settings) {
    Hierarchy data = new Hierarchy(instance);
    return new HierarchicalFormulation(data, style(data, settings, false), limit, Deadline.none())
        .model();
  }

  private static Style style(Hierarchy data, Settings settings, boolean whole) {
    boolean pairs = whole || settings.isOn(PAIR_VARIABLES);
    double centrals = data.centralSites.length;
    double coefficients =
        Math.pow(data.nodes, 2)
            * centrals
            * (data.hubSites.length * (pairs ? 4.0 : 2.0) + (pairs ? centrals : 0));
    if (coefficients > MOST_COEFFICIENTS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This instance is too large for a MILP: it would have about %,.0f coefficients, and"
                  + " the limit is %,.0f. Use --method search, or list fewer candidates.",
              coefficients,
              MOST_COEFFICIENTS));
    }
    boolean flowCuts = !settings.isOn(NO_FLOW_CUTS) || !FlowRouting.hasNoShortcut(data);
    return new Style(pairs, whole, flowCuts, !settings.isOn(NO_CENTRAL_CUTS));
  }

  /** Asks for the solver of a model that needs a fraction, to learn whether the user's can. */
  private static boolean takesFractions(Run<HierarchicalDesign> run) {
    LinearModel probe = new LinearModel();
    probe.addBinary("whole");
    probe.addContinuous("fraction", 0.25, 0.75);
    return run.solverFor(probe).capabilities().contains(Capability.MIXED_INTEGER);
  }
}
