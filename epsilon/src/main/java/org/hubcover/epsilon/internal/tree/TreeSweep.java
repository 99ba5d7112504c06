package org.hubcover.epsilon.internal.tree;

import java.util.List;
import java.util.Optional;
import org.hubcover.epsilon.Formulation;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Window;
import org.hubcover.epsilon.internal.Agenda;
import org.hubcover.epsilon.internal.Findings;
import org.hubcover.epsilon.internal.Grid;
import org.hubcover.epsilon.internal.tree.DesignStaircase.Stair;
import org.hubcover.epsilon.internal.tree.SettledLimits.Piece;

/**
 * Splits a front into stretches of a few points, and gives each a {@link StretchTree}.
 *
 * <p>These trees have few cuts and no presolve, so they win by far on some models and are hopeless
 * on others. What they do not settle within an allowance of work is left to a solver. A stretch
 * learns only from those it was split from, so threads change nothing.
 *
 * @param <D> the type of design
 */
public final class TreeSweep<D> {
  /** The work that the first limits may take: about what a solver takes for a hard one. */
  private static final long TRIAL = 1_500_000_000L;

  /** The work of a dive for good designs, in passes over the tableau. */
  private static final long DIVE = 100;

  /** A stretch that seems to have more points is split. */
  private static final int CROWD = 12;

  /** One tree may take this many times the work of its limits, one by one. */
  private static final int PATIENCE = 6;

  /** The front is halved this often in any case, so that every core has work. */
  private static final int LEAST_SPLITS = 2;

  /** A point of the first splits is proven at once, so that a stopped run has some all along. */
  private static final int EARLY_SPLITS = 5;

  /** Beyond this many steps, doubles may not tell an objective's values apart. */
  private static final double MOST_STEPS = 4e13;

  /**
   * What the searches of single limits have shown, on the way to a stretch.
   *
   * @param spacing how far apart points lie in the second objective, or 0 before any is known
   * @param margin how far an optimum lies over the relaxation's bound
   * @param work what one limit takes
   */
  private record Experience(int splits, double spacing, double margin, double work) {
    static final Experience NONE = new Experience(0, 0, 0, 0);

    Experience with(double newSpacing, double newMargin, double newWork) {
      double share = Math.max(0.3, 1.0 / (splits + 1));
      return new Experience(
          splits + 1,
          spacing + share * (newSpacing - spacing),
          margin + share * (newMargin - margin),
          work + share * (newWork - work));
    }

    /** Each success earns the trees more patience. */
    long allowance() {
      return TRIAL * (1 + Math.min(splits, 4)) + (long) (8 * work);
    }
  }

  private final GridProgram program;
  private final TreeReport<D> report;
  private final Window window;
  private final Agenda agenda;
  private final SettledLimits settled = new SettledLimits();
  private final DesignStaircase met = new DesignStaircase();

  private double highest;
  private boolean helped;

  private TreeSweep(GridProgram program, TreeReport<D> report, Window window, Agenda agenda) {
    this.program = program;
    this.report = report;
    this.window = window;
    this.agenda = agenda;
  }

  /** Returns a sweep of a formulation with these two objectives, if trees can hold its model. */
  public static <D> Optional<TreeSweep<D>> of(
      Formulation<D> formulation,
      TreeObjective first,
      TreeObjective second,
      Window window,
      Findings<D> findings,
      Agenda agenda) {
    boolean swapped = !second.isOnGrid();
    // A window on the objective that a tree minimises would leave points outside it unproven.
    if (swapped && !(first.isOnGrid() && window.equals(Window.ALL) && findings.isEmpty())) {
      return Optional.empty();
    }
    return GridProgram.of(formulation.model(), swapped ? second : first, swapped ? first : second)
        .filter(program -> program.firstMagnitude <= MOST_STEPS)
        .filter(program -> program.magnitude[program.secondRow] <= MOST_STEPS)
        .map(
            program ->
                new TreeSweep<>(
                    program,
                    new TreeReport<>(formulation, program, findings, window, swapped),
                    window,
                    agenda));
  }

  /** Searches the window, and returns the parts of it that are left, each without its floor. */
  public List<Window> search(List<Step<D>> known) {
    // A limit may miss a value by rounding, so one more is searched, and the values decide.
    highest = Math.min(program.rowUpper[program.secondRow], stepsWithin(window.ceiling()) + 1);
    double lowest = Math.max(program.rowLower[program.secondRow], stepsWithin(window.floor()) - 2);
    settle(new Piece(Double.NEGATIVE_INFINITY, program.rowLower[program.secondRow] - 1, null));
    for (Step<D> step : known) {
      Stair stair = report.adopt(step.point());
      met.add(stair);
      double limit = step.limit() - program.limited.units().step() / 4;
      double reach = Math.min(highest, stepsWithin(limit));
      settled.add(new Piece(stair.second, Math.max(stair.second, reach), stair));
    }
    if (!settled.open(lowest, highest).isEmpty() && findsEnds(lowest)) {
      for (Piece open : settled.open(lowest, highest)) {
        plan(open.low(), open.high(), met, Experience.NONE, program);
      }
      agenda.work();
    }
    return settled.open(lowest, highest).stream()
        .map(open -> report.stretch(open, settled))
        .filter(stretch -> stretch.floor() < stretch.ceiling())
        .toList();
  }

  /** Returns whether the trees proved anything, or found a design. */
  public boolean helped() {
    return helped;
  }

  /** Returns the designs that were met and that no other beats. */
  public List<Point<D>> designs() {
    return met.all().stream().filter(stair -> stair.values.length > 0).map(report::read).toList();
  }

  /** Bounds the far end by the relaxation, and says whether it could settle the near one. */
  private boolean findsEnds(double lowest) {
    Effort effort = new Effort(agenda.deadline());
    DesignStaircase stairs = met.part(Double.NEGATIVE_INFINITY, highest);
    StretchTree tree = new StretchTree(program, stairs, effort);
    effort.allow(TRIAL);
    report.bound(highest, tree.leastFirst(highest));
    settleEmpty(tree, lowest);
    if (effort.isOver() || settled.open(highest, highest).isEmpty()) {
      return !effort.isOver();
    }
    if (!probe(tree, effort, stairs, lowest, highest, Experience.NONE)) {
      return false;
    }
    int best = stairs.within(highest);
    effort.allow(effort.spent() / 2);
    if (best >= 0) {
      Stair top = stairs.get(best);
      if (tree.confirms(top)) {
        confirm(top);
      }
    }
    return true;
  }

  /** Settles the limits that the relaxation cannot meet, by halving. */
  private void settleEmpty(StretchTree tree, double lowest) {
    double empty = lowest - 1;
    double reached = highest + 1;
    for (int halving = 0; halving < 12 && reached - empty > 1; halving++) {
      double middle = Math.floor((empty + reached) / 2);
      if (tree.leastFirst(middle) == Double.POSITIVE_INFINITY) {
        empty = middle;
      } else {
        reached = middle;
      }
    }
    if (empty >= lowest) {
      settle(new Piece(Double.NEGATIVE_INFINITY, empty, null));
      helped = true;
    }
  }

  private void plan(
      double low, double high, DesignStaircase known, Experience seen, GridProgram inherited) {
    if (low <= high) {
      DesignStaircase stairs = known.part(low, high);
      agenda.add(high - low, () -> explore(low, high, stairs, seen, inherited));
    }
  }

  /** Settles a narrow stretch by one tree, and a wide one in the middle, which splits it. */
  private void explore(
      double low, double high, DesignStaircase stairs, Experience seen, GridProgram inherited) {
    if (agenda.deadline().isReached()) {
      return;
    }
    Effort effort = new Effort(agenda.deadline());
    effort.allow(TRIAL / 8);
    GridProgram tight =
        program.firstOnIntegers
            ? program
            : RootCuts.tightened(inherited, Math.floor((low + high) / 2), effort);
    StretchTree tree = new StretchTree(tight, stairs, effort);
    effort.allow(seen.allowance());
    report.bound(high, tree.leastFirst(high));
    double points = Math.max(stairs.count(low, high), (high - low) / Math.max(1, seen.spacing));
    boolean narrow = points <= (seen.splits < LEAST_SPLITS ? 2 : CROWD);
    double top = narrow ? settleWhole(tree, effort, stairs, low, high, seen) : high;
    if (top < low) {
      return;
    }
    boolean oneCorner = narrow && stairs.count(low, top) == 0;
    double limit = oneCorner ? top : Math.floor((low + top) / 2);
    long before = effort.spent();
    if (probe(tree, effort, stairs, low, limit, seen)) {
      long work = effort.spent() - before;
      int index = stairs.within(limit);
      Experience next = seen;
      double foot = low;
      if (index >= 0) {
        Stair best = stairs.get(index);
        double margin = Math.min(program.firstMagnitude, best.first - tree.leastFirst(limit));
        next = seen.with(limit - best.second + 1, margin, (double) work);
        foot = best.second;
        effort.allow(2 * work);
        if (!narrow && seen.splits < EARLY_SPLITS && best.second >= low && tree.confirms(best)) {
          confirm(best);
        }
      }
      plan(limit + 1, top, stairs, next, tight);
      plan(low, foot - 1, stairs, next, tight);
    }
  }

  /** Settles one limit, and those under it that have the same best design. */
  private boolean probe(
      StretchTree tree,
      Effort effort,
      DesignStaircase stairs,
      double low,
      double limit,
      Experience seen) {
    boolean proven = dive(tree, effort, limit);
    if (!proven) {
      effort.allow(seen.allowance());
      proven = tree.searchOutwards(limit, seen.margin / 2);
    }
    share(stairs);
    if (proven) {
      settle(foot(stairs, low, limit), limit, stairs);
    }
    return proven;
  }

  /** Tries one tree, after a dive at each corner. Returns the highest limit that is left. */
  private double settleWhole(
      StretchTree tree,
      Effort effort,
      DesignStaircase stairs,
      double low,
      double high,
      Experience seen) {
    double top = high;
    double limit = high;
    for (int dives = 0; limit >= low && dives < 3 * CROWD; dives++) {
      boolean proven = dive(tree, effort, limit) && limit == top;
      limit = foot(stairs, low, limit) - 1;
      top = proven ? limit : top;
    }
    effort.allow((long) (PATIENCE * seen.work * (2 + stairs.count(low, top))));
    top = top >= low && tree.search(low, top) ? low - 1 : top;
    share(stairs);
    settle(top + 1, high, stairs);
    return top;
  }

  private boolean dive(StretchTree tree, Effort effort, double limit) {
    effort.allow(Math.min(TRIAL / 8, DIVE * (2_000 + (long) program.width * program.height)));
    return tree.search(limit, limit);
  }

  /** Returns the lowest limit, down to {@code low}, that has the same best design as another. */
  private static double foot(DesignStaircase stairs, double low, double limit) {
    int index = stairs.within(limit);
    return index < 0 ? low : Math.max(low, stairs.get(index).second);
  }

  private synchronized void settle(double low, double high, DesignStaircase stairs) {
    helped |= low <= high;
    double limit = high;
    for (int index = stairs.within(high); limit >= low; index--) {
      Stair best = index < 0 ? null : stairs.get(index);
      double foot = best == null ? low : Math.max(low, best.second);
      settle(new Piece(foot, limit, best));
      limit = foot - 1;
    }
  }

  private void settle(Piece piece) {
    report.bound(piece);
    prove(settled.add(piece));
  }

  private synchronized void confirm(Stair design) {
    prove(settled.confirm(design));
  }

  private void prove(List<Piece> pieces) {
    pieces.forEach(piece -> report.prove(piece, settled.at(piece.low() - 1)));
  }

  private synchronized void share(DesignStaircase stairs) {
    stairs.all().forEach(met::add);
    helped |= stairs.all().stream().anyMatch(stair -> stair.values.length > 0);
  }

  private double stepsWithin(double limit) {
    Grid grid = program.limited.units();
    return Math.floor((limit - grid.origin()) / grid.step());
  }
}
