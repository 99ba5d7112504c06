package org.hubcover.models.internal.multiperiod.search.incumbent;

import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.MultiPeriodEvaluator;
import org.hubcover.models.internal.multiperiod.search.dominance.FlowStaircase;

/** Turns the incumbents into points, steps and bounds. The plain evaluator supplies all values. */
public final class IncumbentReport {
  private final MultiPeriodEvaluator evaluator;
  private final Run<MultiPeriodDesign> run;
  private final Incumbents incumbents;
  private final Map<EvaluatedDesign, Point<MultiPeriodDesign>> points = new HashMap<>();
  private final Set<EvaluatedDesign> reported = new HashSet<>();

  public IncumbentReport(
      MultiPeriodInstance instance, Run<MultiPeriodDesign> run, Incumbents incumbents) {
    evaluator = new MultiPeriodEvaluator(instance);
    this.run = run;
    this.incumbents = incumbents;
  }

  /**
   * Tells the listener of each proven point, once, with the budget up to which it is the best.
   * Before the {@code last} call a point waits until that budget reaches the next point.
   */
  public void reportSteps(boolean last) {
    if (run.parts() > 1) {
      return;
    }
    List<EvaluatedDesign> designs = incumbents.designs();
    double next = run.window().ceiling();
    for (int at = designs.size() - 1; at >= 0; at--) {
      EvaluatedDesign design = designs.get(at);
      double limit =
          Math.min(next, incumbents.upperBounds().lastLimitUpTo(ROUNDING.above(design.flow())));
      if (incumbents.isProven(design)
          && (last || limit == next)
          && run.window().contains(design.cost())
          && reported.add(design)) {
        run.listener().onStep(new Step<>(limit, point(design).withProven(true)));
      }
      next = ROUNDING.below(design.cost());
    }
  }

  /** Returns the designs that a goal asks for. */
  public Front<MultiPeriodDesign> front(ProofGoal goal) {
    boolean met = incumbents.meets(goal);
    List<EvaluatedDesign> designs = incumbents.designs();
    if (run.parts() > 1) {
      return Front.of(
              designs.stream().map(this::point).toList(),
              met ? Front.Ending.PARTIAL : Front.Ending.STOPPED)
          .within(run.window());
    }
    if (goal.budgets().size() == 1) {
      designs = designs.subList(Math.max(0, designs.size() - 1), designs.size());
    } else if (met && !goal.budgets().isEmpty()) {
      designs = designs.stream().filter(incumbents::isProven).toList();
    }
    List<Point<MultiPeriodDesign>> found =
        designs.stream()
            .map(design -> point(design).withProven(incumbents.isProven(design)))
            .toList();
    boolean whole =
        goal.budgets().size() == 1 ? met && found.isEmpty() : incumbents.meets(ProofGoal.FRONT);
    Front<MultiPeriodDesign> front =
        Front.of(
                found,
                whole ? Front.Ending.COMPLETE : met ? Front.Ending.PARTIAL : Front.Ending.STOPPED)
            .within(run.window());
    return whole || (met && goal.gap() == 0) ? front : front.withBounds(bounds());
  }

  private List<Bound> bounds() {
    FlowStaircase upperBounds = incumbents.upperBounds();
    List<Bound> bounds = new ArrayList<>();
    for (int at = upperBounds.limits().length - 1; at >= 0; at--) {
      if (upperBounds.flows()[at] < Double.POSITIVE_INFINITY) {
        bounds.add(new Bound(upperBounds.limits()[at], -upperBounds.flows()[at]));
      }
    }
    return bounds;
  }

  private Point<MultiPeriodDesign> point(EvaluatedDesign design) {
    return points.computeIfAbsent(
        design,
        each -> {
          MultiPeriodDesign published = each.published();
          return evaluator.evaluate(published).point(published);
        });
  }
}
