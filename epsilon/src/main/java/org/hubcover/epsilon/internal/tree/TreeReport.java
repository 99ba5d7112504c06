package org.hubcover.epsilon.internal.tree;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.IdentityHashMap;
import java.util.Objects;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.epsilon.internal.Findings;
import org.hubcover.epsilon.internal.tree.DesignStaircase.Stair;
import org.hubcover.epsilon.internal.tree.SettledLimits.Piece;
import org.hubcover.solver.Solution;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Tells a sweep's findings what the trees have shown. A tree limits an objective on a grid, so
 * where only the problem's first is on one, the trees have the two the other way round.
 *
 * @param <D> the type of design
 */
final class TreeReport<D> {
  private final Formulation<D> formulation;
  private final GridProgram program;
  private final Findings<D> findings;
  private final Window window;
  private final boolean swapped;
  private final IdentityHashMap<Stair, Point<D>> points = new IdentityHashMap<>();

  TreeReport(
      Formulation<D> formulation,
      GridProgram program,
      Findings<D> findings,
      Window window,
      boolean swapped) {
    this.formulation = formulation;
    this.program = program;
    this.findings = findings;
    this.window = window;
    this.swapped = swapped;
  }

  /** Returns a point of an earlier run as a stair, which has no values. */
  synchronized Stair adopt(Point<D> point) {
    Stair stair =
        new Stair(
            program.minimised.countOf(minimised(point)),
            program.limited.countOf(limited(point)),
            new double[0]);
    points.put(stair, point);
    return stair;
  }

  synchronized Point<D> read(Stair stair) {
    return points.computeIfAbsent(stair, this::evaluate);
  }

  /** Notes that no design within a limit has a lower count, which may be infinite. */
  void bound(double limit, double least) {
    boundByValue(limit, program.minimised.value(least));
  }

  void bound(Piece piece) {
    Stair best = piece.best();
    boundByValue(piece.high(), best == null ? POSITIVE_INFINITY : minimised(read(best)));
  }

  /**
   * Lists a piece's design as proven.
   *
   * @param below the piece right under it, if that is settled
   */
  void prove(Piece piece, @Nullable Piece below) {
    Point<D> point = read(Objects.requireNonNull(piece.best())).withProven(true);
    if (window.contains(point.second())) {
      double limit =
          !swapped
              ? hardLimit(piece.high())
              : below == null
                  ? point.second()
                  : Math.max(point.second(), under(below, program.minimised.tolerance()));
      findings.prove(new Step<>(Math.min(window.ceiling(), limit), point));
    }
  }

  /** Returns the stretch, without its floor, that a solver must sweep for a run of open limits. */
  Window stretch(Piece open, SettledLimits settled) {
    if (!swapped) {
      return new Window(program.limited.value(open.low() - 0.5), hardLimit(settled.reach(open)));
    }
    // The design above the run is swept again, so a solver's rounding of it can lose nothing.
    Piece above = settled.at(open.high() + 1);
    Piece below = settled.at(open.low() - 1);
    double ceiling = below == null ? POSITIVE_INFINITY : under(below, Tolerance.SOLVER);
    double floor = above == null ? NEGATIVE_INFINITY : under(above, Tolerance.SOLVER);
    return new Window(Math.min(floor, ceiling), ceiling);
  }

  private void boundByValue(double limit, double least) {
    if (!swapped) {
      findings.bound(hardLimit(limit), least);
    } else if (least > NEGATIVE_INFINITY) {
      double beyond = admitsAll(limit) ? POSITIVE_INFINITY : program.limited.value(limit + 1);
      findings.bound(program.minimised.tolerance().below(least), beyond);
    }
  }

  private double under(Piece piece, Tolerance tolerance) {
    Stair best = piece.best();
    return best == null ? POSITIVE_INFINITY : tolerance.below(minimised(read(best)));
  }

  private double hardLimit(double steps) {
    return admitsAll(steps) ? POSITIVE_INFINITY : program.limited.value(steps + 0.5);
  }

  private boolean admitsAll(double steps) {
    return steps >= program.rowUpper[program.secondRow];
  }

  private Point<D> evaluate(Stair stair) {
    Point<D> point =
        formulation.read(
            Solution.builder(formulation.model(), Status.FEASIBLE).values(stair.values).build());
    TreeObjective objective = program.minimised;
    // A formulation may round a long sum, by a share of its terms and not of what they leave.
    double rounding =
        Tolerances.TEN_DIGITS * objective.units().step() * program.first.size(stair.values);
    double expected = objective.value(stair.first);
    boolean agrees =
        objective.isOnGrid()
            ? objective.countOf(minimised(point)) == stair.first
            : Math.abs(minimised(point) - expected) <= objective.doubt(expected) + rounding;
    if (!agrees || program.limited.countOf(limited(point)) != stair.second) {
      throw new IllegalStateException(
          "A design has the values %s and %s, which are not those of the model's objectives."
              .formatted(point.first(), point.second()));
    }
    return point;
  }

  private double minimised(Point<D> point) {
    return swapped ? point.second() : point.first();
  }

  private double limited(Point<D> point) {
    return swapped ? point.first() : point.second();
  }
}
