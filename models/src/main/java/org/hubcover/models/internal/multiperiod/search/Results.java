package org.hubcover.models.internal.multiperiod.search;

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

/** Turns an archive into points, steps and bounds. The plain evaluator supplies all values. */
final class Results {
  private final MultiPeriodEvaluator evaluator;
  private final Run<MultiPeriodDesign> run;
  private final Archive archive;
  private final Map<Design, Point<MultiPeriodDesign>> points = new HashMap<>();
  private final Set<Design> reported = new HashSet<>();

  Results(MultiPeriodInstance instance, Run<MultiPeriodDesign> run, Archive archive) {
    evaluator = new MultiPeriodEvaluator(instance);
    this.run = run;
    this.archive = archive;
  }

  /**
   * Tells the listener of each proven point, once, with the budget up to which it is the best.
   * Before the {@code last} call a point waits until that budget reaches the next point.
   */
  void reportSteps(boolean last) {
    List<Design> designs = archive.designs();
    double next = run.window().ceiling();
    for (int at = designs.size() - 1; at >= 0; at--) {
      Design design = designs.get(at);
      double limit = Math.min(next, archive.proofs().lastLimitUpTo(ROUNDING.above(design.flow())));
      if (archive.isProven(design)
          && (last || limit == next)
          && run.window().contains(design.cost())
          && reported.add(design)) {
        run.listener().onStep(new Step<>(limit, point(design).withProven(true)));
      }
      next = ROUNDING.below(design.cost());
    }
  }

  /** Returns the designs in the window, or only the one of most flow. */
  Front<MultiPeriodDesign> front(boolean bestOnly) {
    List<Design> designs = archive.designs();
    List<Point<MultiPeriodDesign>> found = new ArrayList<>();
    for (Design design :
        designs.subList(bestOnly ? Math.max(0, designs.size() - 1) : 0, designs.size())) {
      found.add(point(design).withProven(archive.isProven(design)));
    }
    if (!archive.bar().isEmpty()) {
      return Front.of(found, Front.Ending.STOPPED).within(run.window()).withBounds(bounds());
    }
    boolean whole = !bestOnly || found.isEmpty();
    return Front.of(found, whole ? Front.Ending.COMPLETE : Front.Ending.PARTIAL)
        .within(run.window());
  }

  private List<Bound> bounds() {
    Bar proofs = archive.proofs();
    List<Bound> bounds = new ArrayList<>();
    for (int at = proofs.limits().length - 1; at >= 0; at--) {
      if (Double.isFinite(proofs.needs()[at])) {
        bounds.add(new Bound(proofs.limits()[at], -proofs.needs()[at]));
      }
    }
    return bounds;
  }

  private Point<MultiPeriodDesign> point(Design design) {
    return points.computeIfAbsent(
        design,
        each -> {
          MultiPeriodDesign published = each.published();
          return evaluator.evaluate(published).point(published);
        });
  }
}
