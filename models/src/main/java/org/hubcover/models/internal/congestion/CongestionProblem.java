package org.hubcover.models.internal.congestion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Settings;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.allocation.AllocationMethod;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.internal.allocation.benders.RoutingBenders;
import org.hubcover.models.internal.allocation.milp.Milp;
import org.hubcover.models.internal.allocation.milp.PathRouting;
import org.hubcover.models.internal.allocation.milp.Purpose;
import org.hubcover.models.internal.allocation.milp.Routing;
import org.hubcover.models.internal.allocation.search.TreeMethod;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.InstanceProblem;
import org.hubcover.solver.LinearModel;

/**
 * Cost against waiting at hubs: Mohammadi, Tavakkoli-Moghaddam and Rostami (2011), doi
 * 10.5267/j.ijiec.2010.08.003.
 */
public final class CongestionProblem extends InstanceProblem<CongestionInstance, Allocation> {
  private final CongestionEvaluator evaluator;
  private final Descriptions descriptions;

  public CongestionProblem(CongestionInstance instance) {
    super(instance, Objective.COST, Objective.TIME);
    evaluator = new CongestionEvaluator(instance);
    descriptions = new Descriptions(instance.nodes());
  }

  @Override
  public boolean hasSecond() {
    return instance.serviceTime().isPresent();
  }

  @Override
  public Evaluation evaluate(Allocation design) {
    return evaluator.evaluate(design);
  }

  @Override
  public Map<String, Object> describe(Allocation design) {
    return descriptions.describe(design);
  }

  @Override
  public Allocation restore(Map<String, ?> description) {
    return descriptions.restore(description);
  }

  @Override
  public List<Network> networks(Allocation design) {
    return List.of(Network.of("", design));
  }

  @Override
  public List<Usage> usage(Allocation design) {
    return List.of(evaluator.usage(design));
  }

  @Override
  public List<Method<Allocation>> methods() {
    return List.of(
        new TreeMethod<>(this::reduction, hasSecond()),
        new AllocationMethod<>(
            "benders", RoutingBenders.SETTINGS, this::reduction, RoutingBenders::new),
        new AllocationMethod<>(
            "milp", List.of(), this::reduction, run -> new Milp("milp", run, this::routing)));
  }

  @Override
  public Method<Allocation> auto(boolean solverChosen) {
    return method(solverChosen ? "benders" : "search");
  }

  @Override
  public LinearModel export(double limit, Settings settings) {
    return Milp.export(new CongestionTasks(instance).at(limit), limit, routing(Purpose.EXPORT));
  }

  @Override
  public Optional<String> whyInfeasible(double limit) {
    return new CongestionReasons(instance).within(limit);
  }

  /** Shares of flow are fractions, so a solver of whole numbers gets paths instead. */
  private Routing routing(Purpose purpose) {
    return purpose == Purpose.WHOLE ? new PathRouting() : new FlowRouting(instance);
  }

  Reduction<Allocation> reduction() {
    return new Reduction<>(
        new CongestionTasks(instance)::at,
        this::point,
        (allocation, limit, sink) -> {
          Optional<Point<Allocation>> point = point(allocation, limit);
          point.ifPresent(only -> sink.accept(only.first(), only.second()));
          return point.isPresent();
        },
        design -> design);
  }

  private Optional<Point<Allocation>> point(Allocation allocation, double limit) {
    Evaluation evaluation = evaluate(allocation);
    return evaluation.isFeasible() && evaluation.second() <= limit
        ? Optional.of(evaluation.point(allocation))
        : Optional.empty();
  }
}
