package org.hubcover.models.internal.hierarchical;

import java.util.List;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.StagedMethod;
import org.hubcover.models.internal.layouts.LayoutSearch;

/** Branch and bound over hubs, central hubs and allocations, with no solver. */
record HierarchicalSearch(HierarchicalInstance instance)
    implements StagedMethod<HierarchicalDesign> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public BiObjectiveProblem<HierarchicalDesign> stages(Run<HierarchicalDesign> run) {
    Hierarchy data = new Hierarchy(instance);
    TreeSpace space = new TreeSpace(data);
    LayoutSearch.requireFit(data.nodes, data.hubSites.length, instance.hubs(), space.size());
    return new LayoutSearch<>(space, List.of(), run.listener());
  }
}
