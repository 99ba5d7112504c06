package org.hubcover.models.internal.priorityqueue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.PriorityQueueDesign;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.layouts.LayoutMethod;
import org.hubcover.models.spi.InstanceProblem;
import org.hubcover.solver.LinearModel;

/** Products, modes and priority queues at hubs: Sedehzadeh, Tavakkoli-Moghaddam and Jolai. */
public final class PriorityQueueProblem
    extends InstanceProblem<PriorityQueueInstance, PriorityQueueDesign> {
  private final PriorityQueueEvaluator evaluator;
  private final PriorityQueueDescriptions descriptions;

  public PriorityQueueProblem(PriorityQueueInstance instance) {
    super(instance, Objective.COST, Objective.TIME);
    evaluator = new PriorityQueueEvaluator(instance);
    descriptions = new PriorityQueueDescriptions(instance);
  }

  @Override
  public Evaluation evaluate(PriorityQueueDesign design) {
    return evaluator.evaluate(design);
  }

  @Override
  public Map<String, Object> describe(PriorityQueueDesign design) {
    return descriptions.describe(design);
  }

  @Override
  public PriorityQueueDesign restore(Map<String, ?> description) {
    return descriptions.restore(description);
  }

  @Override
  public List<Network> networks(PriorityQueueDesign design) {
    return descriptions.networks(design);
  }

  @Override
  public List<Usage> usage(PriorityQueueDesign design) {
    return IntStream.range(0, instance.products().size())
        .mapToObj(product -> new Usage(Optional.empty(), evaluator.loads(design, product)))
        .toList();
  }

  @Override
  public List<Method<PriorityQueueDesign>> methods() {
    return List.of(
        new LayoutMethod<>(() -> new LevelSpace(new QueueNetwork(instance))),
        new PriorityQueueBenders(instance, false),
        new PriorityQueueBenders(instance, true));
  }

  @Override
  public Method<PriorityQueueDesign> auto(boolean solverChosen) {
    return method(solverChosen ? "benders" : "search");
  }

  @Override
  public List<Method<PriorityQueueDesign>> leanerMethods() {
    return List.of(method("benders-compact"));
  }

  /** Not benders-compact, which some solvers cannot run. */
  @Override
  public List<String> comparedMethods() {
    return List.of("search", "benders");
  }

  @Override
  public LinearModel export(double limit, Settings settings) {
    throw new InputException(
        "The priority-queue model cannot be exported as a MILP: the wait at a hub is not linear in"
            + " the flow that it receives. Solve it with 'pareto' or 'solve', which are exact.");
  }

  @Override
  public Optional<String> whyInfeasible(double limit) {
    return new PriorityQueueObstacles(new QueueNetwork(instance)).find(limit);
  }
}
