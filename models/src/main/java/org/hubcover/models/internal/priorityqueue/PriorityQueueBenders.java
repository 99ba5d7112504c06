package org.hubcover.models.internal.priorityqueue;

import java.util.Locale;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.instances.InputException;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.RelaxationLoop;
import org.hubcover.models.internal.StagedMethod;

/**
 * Logic-based Benders: a MILP without the queues, and cuts against the trips that they make late.
 */
record PriorityQueueBenders(PriorityQueueInstance instance)
    implements StagedMethod<PriorityQueueDesign> {
  private static final double MOST_PATHS = 300_000;

  @Override
  public String name() {
    return "benders";
  }

  @Override
  public boolean usesSolver() {
    return true;
  }

  @Override
  public BiObjectiveProblem<PriorityQueueDesign> stages(Run<PriorityQueueDesign> run) {
    double paths =
        Math.pow(instance.size(), 4) * instance.products().size() * instance.modes().size();
    if (paths > MOST_PATHS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "This instance is too large for the method 'benders': it has up to %,.0f paths, and"
                  + " the limit is %,.0f. Use --method search, or a heuristic such as --method tabu.",
              paths,
              MOST_PATHS));
    }
    QueueNetwork data = new QueueNetwork(instance);
    return new RelaxationLoop<>(
        (limit, deadline) -> new QueueMaster(data, limit, deadline),
        new PriorityQueueEvaluator(instance)::evaluate,
        run);
  }
}
