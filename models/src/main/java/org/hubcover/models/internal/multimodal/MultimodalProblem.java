package org.hubcover.models.internal.multimodal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.Network;
import org.hubcover.models.Objective;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.models.TimedAllocation;
import org.hubcover.models.Usage;
import org.hubcover.models.internal.allocation.AllocationMethod;
import org.hubcover.models.internal.allocation.Reduction;
import org.hubcover.models.internal.allocation.TaskOptimizer;
import org.hubcover.models.internal.allocation.benders.RoutingBenders;
import org.hubcover.models.internal.allocation.milp.Milp;
import org.hubcover.models.internal.allocation.milp.Routing;
import org.hubcover.models.internal.allocation.search.TreeMethod;
import org.hubcover.models.spi.Descriptions;
import org.hubcover.models.spi.InstanceProblem;
import org.hubcover.solver.LinearModel;

/**
 * The cheapest modes within a delivery time: Karimi, Bashiri and Nickel (2016), doi
 * 10.5829/idosi.ije.2016.29.06c.09.
 */
public final class MultimodalProblem extends InstanceProblem<MultimodalInstance, TimedAllocation> {
  private final MultimodalEvaluator evaluator;
  private final Descriptions descriptions;

  public MultimodalProblem(MultimodalInstance instance) {
    super(instance, Objective.COST, Objective.TIME);
    evaluator = new MultimodalEvaluator(instance);
    descriptions = new Descriptions(instance.nodes());
  }

  @Override
  public Evaluation evaluate(TimedAllocation design) {
    return evaluator.evaluate(design);
  }

  @Override
  public Map<String, Object> describe(TimedAllocation design) {
    Map<String, Object> fields = descriptions.describe(design.allocation());
    if (Double.isFinite(design.timeLimit())) {
      fields.put("timeLimit", design.timeLimit());
    }
    fields.put("fewestHubs", new MultimodalTasks(instance).fewestHubs());
    fields.put("pairsByMode", pairsByMode(design));
    return fields;
  }

  @Override
  public TimedAllocation restore(Map<String, ?> description) {
    Allocation allocation = descriptions.restore(description);
    Object limit = description.get("timeLimit");
    if (limit == null) {
      return TimedAllocation.of(allocation);
    }
    if (limit instanceof Number number && number.doubleValue() >= 0) {
      return new TimedAllocation(allocation, number.doubleValue());
    }
    throw new InputException("'timeLimit' is not a number of 0 or more");
  }

  @Override
  public List<Network> networks(TimedAllocation design) {
    return List.of(Network.of("", design.allocation()));
  }

  @Override
  public List<Usage> usage(TimedAllocation design) {
    return List.of(evaluator.usage(design.allocation()));
  }

  @Override
  public List<Method<TimedAllocation>> methods() {
    return List.of(
        new TreeMethod<>(this::reduction, true),
        method("benders", RoutingBenders.SETTINGS, RoutingBenders::new),
        milp("milp", false),
        milp("milp-paper", true));
  }

  @Override
  public Method<TimedAllocation> auto(boolean solverChosen) {
    return method(solverChosen ? "benders" : "search");
  }

  @Override
  public LinearModel export(double limit, Settings settings) {
    Routing routing = routing(false, settings, notice -> {});
    return Milp.export(new MultimodalTasks(instance).at(limit), limit, routing);
  }

  @Override
  public Optional<String> whyInfeasible(double limit) {
    return new MultimodalReasons(instance, limit).find();
  }

  private Method<TimedAllocation> milp(String name, boolean asInPaper) {
    return method(
        name,
        List.of(ValidInequalities.SETTING),
        run ->
            new Milp(
                name,
                run,
                purpose -> routing(asInPaper, run.settings(), run.listener()::onNotice)));
  }

  private Routing routing(boolean asInPaper, Settings settings, Consumer<String> notice) {
    return new MultimodalRouting(
        instance, asInPaper, ValidInequalities.chosen(settings, instance, notice));
  }

  private Method<TimedAllocation> method(
      String name,
      List<Setting> settings,
      Function<Run<TimedAllocation>, TaskOptimizer> optimizer) {
    return new AllocationMethod<>(name, settings, this::reduction, optimizer);
  }

  Reduction<TimedAllocation> reduction() {
    return new Reduction<>(
        new MultimodalTasks(instance)::at,
        this::point,
        (allocation, limit, sink) ->
            ModeChanges.trace(instance, evaluator, allocation, limit, sink),
        TimedAllocation::allocation);
  }

  /** The design keeps its longest path as its limit, which picks the same modes on any sweep. */
  private Optional<Point<TimedAllocation>> point(Allocation allocation, double limit) {
    Evaluation evaluation = evaluate(new TimedAllocation(allocation, limit));
    return evaluation.isFeasible()
        ? Optional.of(evaluation.point(new TimedAllocation(allocation, evaluation.second())))
        : Optional.empty();
  }

  private Map<String, Object> pairsByMode(TimedAllocation design) {
    Map<String, Integer> pairs = new LinkedHashMap<>();
    instance.modes().forEach(mode -> pairs.put(mode.name(), 0));
    for (int from = 0; from < instance.size(); from++) {
      for (int to = 0; to < instance.size(); to++) {
        MultimodalEvaluator.Trip trip = from == to ? null : evaluator.trip(design, from, to);
        if (trip != null) {
          pairs.merge(trip.mode().name(), 1, Integer::sum);
        }
      }
    }
    return new LinkedHashMap<>(pairs);
  }
}
