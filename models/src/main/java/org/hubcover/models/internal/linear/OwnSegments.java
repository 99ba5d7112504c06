package org.hubcover.models.internal.linear;

import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.SegmentSweep;
import org.hubcover.epsilon.Window;
import org.hubcover.models.Limits;
import org.hubcover.models.Run;
import org.hubcover.models.internal.BendersSettings;
import org.hubcover.models.internal.Stretches;
import org.hubcover.solver.Capability;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Solver;

/** Finds the front of a user's model in which continuous variables move both objectives. */
final class OwnSegments {
  /** The digits of a limit that outlast adding its allowance and taking it off. */
  private static final MathContext LIMIT_DIGITS = new MathContext(15);

  /** A limit that is no longer than this was written, and not computed. */
  private static final int WRITTEN_DIGITS = 12;

  private OwnSegments() {}

  /**
   * Returns the front, or nothing if the sweep of points is to find it: where it can have no
   * segment, where only its ends are wanted, or on a solver that knows only whole numbers.
   */
  static Optional<Front<Assignment>> pareto(
      OwnEvaluator evaluator, boolean decomposed, Run<Assignment> run) {
    boolean endsOnly = run.points().orElse(3) <= 2 && Double.isInfinite(run.window().floor());
    if (evaluator.exact().contains(true) || endsOnly) {
      return Optional.empty();
    }
    OwnFormulation formulation = new OwnFormulation(evaluator);
    boolean mixed = decomposed || formulation.model().hasIntegers();
    Solver chosen = run.solverFor(probe(mixed));
    if (mixed && !chosen.capabilities().contains(Capability.MIXED_INTEGER)) {
      return Optional.empty();
    }
    Solver whole = decomposed ? BendersSettings.automatic(run) : chosen;
    // Native parameters are meant for one solver.
    Solver linear =
        run.solveOptions().parameters().isEmpty() ? run.solverFor(probe(false)) : chosen;
    Solver slices = formulation.model().hasIntegers() ? linear : whole;
    Window window = new Window(meant(run.window().floor()), meant(run.window().ceiling()));
    SegmentSweep<Assignment> sweep =
        SegmentSweep.of(
                formulation,
                new BoundedOnly(whole, formulation.first(), evaluator.file()),
                run.solveOptions())
            .slicesOn(new BoundedOnly(slices, formulation.first(), evaluator.file()))
            .within(window)
            // A decomposition uses the cores itself, and carries its cuts from search to search.
            .searches(decomposed ? 1 : OwnMethod.copies(formulation.model()))
            .resuming(run.known())
            .onStep(run.listener()::onStep)
            .onMissing(missing -> Stretches.tell(run.listener(), missing, 1 - missing.range()));
    Front<Assignment> front =
        run.points().isPresent() ? sweep.sample(run.points().getAsInt()) : sweep.front();
    // The allowance on the limit is far within the front's resolution.
    return Optional.of(
        front.withBounds(
            front.bounds().stream()
                .map(
                    bound ->
                        bound.limit() == window.ceiling()
                            ? new Bound(run.window().ceiling(), bound.first())
                            : bound)
                .toList()));
  }

  /** Returns a model of the kind that is solved: one with a variable that no grid can hold. */
  private static LinearModel probe(boolean mixed) {
    LinearModel model = new LinearModel();
    model.addContinuous("amount", 0, POSITIVE_INFINITY);
    if (mixed) {
      model.addBinary("decision");
    }
    return model;
  }

  /** Takes a hard limit's allowance off, so that a segment is cut right at the user's limit. */
  private static double meant(double hard) {
    if (hard == 0 || Double.isInfinite(hard)) {
      return hard;
    }
    BigDecimal soft = shortened(hard / (Limits.hard(hard) / hard));
    int digits = shortened(hard).precision();
    return digits <= WRITTEN_DIGITS && digits <= soft.precision() ? hard : soft.doubleValue();
  }

  private static BigDecimal shortened(double value) {
    return BigDecimal.valueOf(value).round(LIMIT_DIGITS).stripTrailingZeros();
  }
}
