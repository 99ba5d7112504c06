package org.hubcover.epsilon.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.internal.tree.DesignStaircase.Stair;
import org.hubcover.epsilon.internal.tree.Pseudocosts.Branch;
import org.jspecify.annotations.Nullable;

/**
 * One branch and bound for every limit in a stretch.
 *
 * <p>A missing point must lie within a corner of the staircase: a step better than one design in
 * the first objective, and than the next in the second. A node keeps the limits whose corners it
 * may still reach, and is relaxed at the highest. Its {@link DualLine} closes the corners under it,
 * often many at once, and fixes variables for the rest.
 */
final class StretchTree {
  private static final int MOST_DEPTH = 1_000;
  private static final long MOST_CELLS = 12_000_000;
  private static final long NODE_OVERHEAD = 400;
  private static final double WIDENING = 1.6;

  /** How far past a corner the relaxation goes, so that its line clears the corner too. */
  private static final double OVERSHOOT = 0.01;

  private final GridProgram program;
  private final DesignStaircase stairs;
  private final Effort effort;
  private final NodeRanges ranges;
  private final DualLine line;
  private final Pseudocosts pseudocosts;
  private final boolean feasible;
  private final DenseSimplex root;
  private final List<DenseSimplex> byDepth = new ArrayList<>();

  /** Designs with a worse first objective are not looked for. */
  private double hope = Double.POSITIVE_INFINITY;

  private @Nullable LeafProgram leaf;
  private boolean abandoned;

  /** The limits that a node has yet to settle, and the branch that led to it. */
  private static final class OpenLimits {
    double low;
    double high;
    @Nullable Branch branch;
    boolean up;
    double parentObjective;

    OpenLimits(double low, double high) {
      this.low = low;
      this.high = high;
    }
  }

  StretchTree(GridProgram program, DesignStaircase stairs, Effort effort) {
    this.program = program;
    this.stairs = stairs;
    this.effort = effort;
    ranges = new NodeRanges(program, effort);
    line = new DualLine(program, ranges, effort);
    pseudocosts = new Pseudocosts(program.width);
    feasible = ranges.propagate();
    root = new DenseSimplex(program, ranges, effort);
  }

  /** Returns the relaxation's bound on the first objective within a limit. */
  double leastFirst(double limit) {
    if (!feasible || limit < program.rowLower[program.secondRow]) {
      return Double.POSITIVE_INFINITY;
    }
    root.solve(limit, Double.POSITIVE_INFINITY);
    line.draw(root);
    return line.leastFirst(limit);
  }

  /**
   * Adds to the staircase the best design for each limit from low to high. Returns false if the
   * allowance, the time or the memory ran out, or the arithmetic settled nothing.
   */
  boolean search(double low, double high) {
    abandoned = false;
    if (leastFirst(high) < Double.POSITIVE_INFINITY) {
      NodeRanges.Mark top = ranges.mark();
      double lowest = Math.max(low, program.rowLower[program.secondRow]);
      explore(new OpenLimits(lowest, high), root, 0, 0);
      top.restore();
    }
    return !abandoned;
  }

  /**
   * Does the same for one limit, where no good design may be known. Depth first is then slow, so it
   * looks only within a margin of the bound, and widens that until a design is in it.
   */
  boolean searchOutwards(double limit, double firstMargin) {
    double least = leastFirst(limit);
    for (double margin = Math.max(1, firstMargin); ; margin *= WIDENING) {
      boolean last =
          !Double.isFinite(least) || least + WIDENING * margin >= wanted(stairs.within(limit));
      double tried = last ? Double.POSITIVE_INFINITY : Math.floor(least + margin);
      hope = tried;
      boolean finished = search(limit, limit);
      hope = Double.POSITIVE_INFINITY;
      if (!finished || wanted(stairs.within(limit)) <= tried) {
        return finished;
      }
    }
  }

  /** Says whether it could show that no design under this one is as good in the first objective. */
  boolean confirms(Stair stair) {
    // Off a grid, a tie lies a little to either side.
    hope =
        stair.first
            + (program.minimised.isOnGrid()
                ? 0
                : stair.first - program.minimised.better(stair.first));
    boolean finished = search(stair.second - 1, stair.second - 1);
    hope = Double.POSITIVE_INFINITY;
    return finished && !stairs.covers(stair.first, stair.second - 1);
  }

  /** Goes down one side of each branch by recursion, and down the other in place. */
  private void explore(OpenLimits node, DenseSimplex parent, int depth, long cellsAbove) {
    if (depth == MOST_DEPTH || cellsAbove > MOST_CELLS) {
      abandoned = true;
      return;
    }
    if (depth == byDepth.size()) {
      byDepth.add(new DenseSimplex(root));
    }
    DenseSimplex simplex = byDepth.get(depth);
    for (DenseSimplex source = parent; !abandoned && ranges.propagate(); source = simplex) {
      simplex.takeOver(source);
      Branch branch = relax(node, simplex);
      if (branch == null) {
        return;
      }
      NodeRanges.Mark mark = ranges.mark();
      OpenLimits child = new OpenLimits(node.low, node.high);
      enter(child, branch, branch.upFirst(), simplex);
      explore(child, simplex, depth + 1, cellsAbove + simplex.size());
      mark.restore();
      enter(node, branch, !branch.upFirst(), simplex);
    }
  }

  private void enter(OpenLimits node, Branch branch, boolean up, DenseSimplex simplex) {
    int x = branch.variable();
    node.branch = branch;
    node.up = up;
    node.parentObjective = simplex.objective();
    ranges.narrow(
        x, up ? branch.below() + 1 : ranges.lower[x], up ? ranges.upper[x] : branch.below());
  }

  /** Closes what corners it can. Returns how to branch, or null if the node needs no more. */
  private @Nullable Branch relax(OpenLimits node, DenseSimplex simplex) {
    effort.add(NODE_OVERHEAD + 4L * program.height);
    boolean cutShort = true;
    while (!abandoned) {
      if (effort.isOver()) {
        abandoned = true;
        break;
      }
      double high = node.high;
      double wanted = wanted(stairs.within(high));
      double cutoff = cutShort ? wanted + OVERSHOOT : Double.POSITIVE_INFINITY;
      simplex.solve(high, cutoff);
      if (node.branch != null) {
        double reached = simplex.isBlocked() ? wanted : Math.min(wanted, simplex.objective());
        if (stairs.within(high) >= 0 || !simplex.isBlocked()) {
          pseudocosts.learn(node.branch, node.up, reached - node.parentObjective);
        }
        node.branch = null;
      }
      line.draw(simplex);
      double clearance = closeCorners(node);
      if (clearance < 0) {
        break;
      }
      int changes = ranges.changes();
      line.confine(clearance);
      if (!ranges.propagate()) {
        break;
      }
      if (node.high < high) {
        continue;
      }
      if (simplex.objective() > cutoff && !simplex.isBlocked()) {
        cutShort = false;
        continue;
      }
      if (ranges.changes() > changes && simplex.solve(high, cutoff)) {
        continue;
      }
      Branch branch =
          simplex.isBlocked()
              ? null
              : pseudocosts.choose(simplex, ranges, wanted + 1 - simplex.objective());
      if (branch != null) {
        return branch;
      }
      double[] values = completed(simplex.roundedValues());
      if (!keep(values, high)) {
        return anyBranch(values, high);
      }
    }
    return null;
  }

  /**
   * Takes the corners under the line off both ends of a node's limits. Returns the largest
   * clearance of those that are left, which is negative if there are none.
   */
  private double closeCorners(OpenLimits node) {
    double widest = -1;
    double limit = node.high;
    double low = node.low;
    for (int index = stairs.within(limit); limit >= low; index--) {
      double clearance = line.clearance(wanted(index), limit);
      double foot = index < 0 ? low : Math.max(low, stairs.get(index).second);
      if (clearance >= 0) {
        node.high = widest < 0 ? limit : node.high;
        node.low = foot;
        widest = Math.max(widest, clearance);
      }
      limit = foot - 1;
      effort.add(10);
    }
    return widest;
  }

  /** Returns the worst first objective that improves on a design of the staircase, or on none. */
  private double wanted(int index) {
    return Math.min(
        hope,
        index < 0 ? program.firstMagnitude + 1 : program.minimised.better(stairs.get(index).first));
  }

  /** Adds a design to the staircase, if it is feasible and new, and says whether it was. */
  private boolean keep(double[] values, double high) {
    double first = first(values);
    double second = program.rows[program.secondRow].dot(values);
    effort.add(10L * program.width);
    if (!(second <= high) || stairs.covers(first, second) || !program.admits(values)) {
      return false;
    }
    stairs.add(new Stair(first, second, values));
    return true;
  }

  private double[] completed(double[] values) {
    if (program.firstOnIntegers) {
      return values;
    }
    leaf = leaf == null ? new LeafProgram(program, effort) : leaf;
    return leaf.complete(values);
  }

  private double first(double[] values) {
    return program.minimised.rounded(program.first.dot(values));
  }

  /** Where the relaxation is too coarse to close a node or to split it, enumeration goes on. */
  private @Nullable Branch anyBranch(double[] values, double high) {
    for (int k = 0; k < ranges.freeCount; k++) {
      int x = ranges.free[k];
      if (program.integer[x]) {
        double middle = Math.floor((ranges.lower[x] + ranges.upper[x]) / 2);
        return new Branch(x, middle, 0.5, values[x] > middle);
      }
    }
    double second = program.rows[program.secondRow].dot(values);
    boolean settled =
        leaf == null
            ? ranges.freeCount == 0 || stairs.covers(first(values), second)
            : leaf.misses(wanted(stairs.within(second)), second);
    // Otherwise the continuous variables were neither given their best values nor shown to have
    // none.
    abandoned |= second <= high && !settled;

    return null;
  }
}
