package org.hubcover.models.internal.hierarchical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.instances.InputException;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Method;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.layouts.LayoutMethod;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.InstanceProblem;
import org.hubcover.solver.LinearModel;

/**
 * Hubs under central hubs: Karimi, Eydi and Korani (2014), doi 10.5829/idosi.ije.2014.27.04a.08.
 */
public final class HierarchicalProblem
    extends InstanceProblem<HierarchicalInstance, HierarchicalDesign> {
  private final HierarchicalEvaluator evaluator;
  private final Descriptions descriptions;

  public HierarchicalProblem(HierarchicalInstance instance) {
    super(instance, Objective.COST, Objective.TIME);
    evaluator = new HierarchicalEvaluator(instance);
    descriptions = new Descriptions(instance.nodes());
  }

  @Override
  public Evaluation evaluate(HierarchicalDesign design) {
    return evaluator.evaluate(design);
  }

  @Override
  public Map<String, Object> describe(HierarchicalDesign design) {
    Map<String, Object> fields = descriptions.describe(design.allocation());
    fields.put("centralHubs", descriptions.names(design.central().hubs()));
    fields.put("centralAllocation", descriptions.names(design.central().toArray()));
    return fields;
  }

  @Override
  public HierarchicalDesign restore(Map<String, ?> description) {
    Allocation allocation = descriptions.restore(description);
    Allocation central =
        descriptions.allocation(description.get("centralAllocation"), "centralAllocation");
    int[] listed = descriptions.nodes(description.get("centralHubs"), "centralHubs");
    Arrays.sort(listed);
    if (!Arrays.equals(listed, central.hubs())) {
      throw new InputException(
          ("'centralHubs' lists " + descriptions.names(listed))
              + (", but those of 'centralAllocation' are " + descriptions.names(central.hubs())));
    }
    return new HierarchicalDesign(allocation, central);
  }

  @Override
  public List<Network> networks(HierarchicalDesign design) {
    List<Network.Link> links = new ArrayList<>(Network.of("", design.central()).links());
    Map<Integer, String> notes = new HashMap<>();
    for (int hub : design.allocation().hubs()) {
      int central = design.central().hubOf(hub);
      if (central == hub) {
        notes.put(hub, "central");
      } else {
        notes.put(hub, "under " + instance.nodes().get(central).name());
        links.add(new Network.Link(hub, central, ""));
      }
    }
    return List.of(new Network("", design.allocation(), links, notes, List.of(), List.of()));
  }

  @Override
  public List<Usage> usage(HierarchicalDesign design) {
    return List.of(new Usage(Optional.empty(), evaluator.loads(design)));
  }

  @Override
  public List<Method<HierarchicalDesign>> methods() {
    return List.of(
        new LayoutMethod<>(() -> new TreeSpace(new Hierarchy(instance))),
        new HierarchicalMilp(instance));
  }

  @Override
  public Method<HierarchicalDesign> auto(boolean solverChosen) {
    return method(solverChosen ? "milp" : "search");
  }

  @Override
  public LinearModel export(double limit, Settings settings) {
    return new HierarchicalMilp(instance).export(limit, settings);
  }

  @Override
  public Optional<String> whyInfeasible(double limit) {
    return new HierarchicalObstacles(new Hierarchy(instance)).find(limit);
  }
}
