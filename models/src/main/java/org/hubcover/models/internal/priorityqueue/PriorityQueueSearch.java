package org.hubcover.models.internal.priorityqueue;

import java.util.List;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.instances.InputException;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.StagedMethod;
import org.hubcover.models.internal.layouts.LayoutSearch;

/** Branch and bound over hubs, levels, allocations and modes, with no solver. */
record PriorityQueueSearch(PriorityQueueInstance instance)
    implements StagedMethod<PriorityQueueDesign> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public boolean usesSolver() {
    return false;
  }

  @Override
  public BiObjectiveProblem<PriorityQueueDesign> stages(Run<PriorityQueueDesign> run) {
    if (instance.modes().size() > Long.SIZE) {
      throw new InputException(
          ("This instance has "
                  + instance.modes().size()
                  + " modes, but the method 'search' takes at most ")
              + (Long.SIZE + ". Use --method benders, or a heuristic such as --method tabu."));
    }
    QueueNetwork data = new QueueNetwork(instance);
    LevelSpace space = new LevelSpace(data);
    LayoutSearch.requireFit(
        data.products * data.nodes, data.sites().length, instance.hubs(), space.size());
    return new LayoutSearch<>(space, List.of(), run.listener());
  }
}
