package org.hubcover.models.internal.allocation.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.HubExchange;
import org.hubcover.models.internal.allocation.Incumbent;
import org.hubcover.models.internal.allocation.Propagation;
import org.hubcover.models.internal.allocation.Reallocation;
import org.hubcover.models.internal.allocation.search.LagrangianRelaxation.Choice;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a subtree and splits it. It tunes the prices, drops the limits at which the bound reaches
 * the cutoff and the allocations that would lift it there at every limit, improves the split of the
 * pair costs, and repeats while that pays.
 */
final class Bounding {
  private static final int MOST_ROUNDS = 60;
  private static final int ROOT_ROUNDS = 6;

  /** A round must close this part of the gap, or branching is the quicker way on. */
  private static final double WORTHWHILE = 0.2;

  /** A range is halved if it makes the gap this many times that at the limit that was aimed at. */
  private static final double TOO_WIDE = 4;

  private final CutoffSource goal;
  private final double[] size;
  private final Diffusion diffusion;
  private final Deadline deadline;
  private long work;

  /** Takes what {@link #sizes} returns. */
  Bounding(CutoffSource goal, double[] size, Diffusion diffusion, Deadline deadline) {
    this.goal = goal;
    this.size = size;
    this.diffusion = diffusion;
    this.deadline = deadline;
  }

  /** Returns how much each node matters, which is 1 on average. */
  static double[] sizes(AllocationTask task) {
    double[] size = new double[task.size()];
    for (int i = 0; i < size.length; i++) {
      for (int j = 0; j < size.length; j++) {
        size[i] += i == j ? 0 : task.pairs().flow(i, j);
      }
    }
    double mean = Arrays.stream(size).average().orElse(0);
    Arrays.setAll(size, i -> mean > 0 ? 0.05 + 0.95 * size[i] / mean : 1);
    return size;
  }

  /** Returns a count of the work so far, which unlike time is the same on every run. */
  long work() {
    return work;
  }

  /** Returns parts that hold all that is wanted of a subtree, the most promising first. */
  List<Subtree> expand(Subtree subtree) {
    work += subtree.domains().count();
    Corners corners = new Corners(goal, subtree.range(), subtree.known(), subtree.bound());
    if (corners.count() == 0) {
      return List.of();
    }
    Tightening tightening = new Tightening(subtree, corners);
    return tightening.narrowTo(subtree.domains().copy()) ? tightening.run() : List.of();
  }

  /** The rounds on one subtree. */
  private final class Tightening {
    private final boolean root;
    private final Prices prices;
    private Corners corners;
    private double limit;
    private AllocationTask task;
    private @Nullable CostSplit current;
    private double known;
    private int[] guessed;

    Tightening(Subtree subtree, Corners corners) {
      this.corners = corners;
      Subtree.Parent parent = subtree.parent();
      root = parent == null;
      known = subtree.boundWithin(corners.range().high());
      limit = parent == null ? corners.range().high() : parent.limit();
      task = parent == null ? goal.task(limit) : parent.task();
      current = parent == null ? null : parent.split();
      prices = parent == null ? new Prices(task.size()) : new Prices(parent.prices());
      guessed = parent == null ? new int[0] : parent.guessed();
    }

    /** Moves to the highest corner and to narrower domains. False means that they are empty. */
    boolean narrowTo(Domains domains) {
      if (limit != corners.range().high()) {
        limit = corners.range().high();
        task = goal.task(limit);
      }
      if (!Propagation.narrow(task, domains)) {
        return false;
      }
      current =
          current == null
              ? CostSplit.of(task, domains, cap())
              : current.within(task, domains, cap());
      return true;
    }

    List<Subtree> run() {
      double lastGap = Double.POSITIVE_INFINITY;
      boolean listed = false;
      CostSplit split = Objects.requireNonNull(current);
      LagrangianRelaxation relaxation = relax(split);
      // A part must not visit just the light pairs that its parent did.
      int firstTurn = root ? 0 : (int) (split.domains.count() % 1024);
      for (int round = 0; split.free.length > 0; round++) {
        long count = split.domains.count() - task.size() + split.free.length;
        work += count * (count / 2 + 100) + 10_000;
        double aim = relaxation.canAimAt(corners.middle()) ? corners.middle() : limit;
        DoubleUnaryOperator bound = relaxation.ascend(aim, goal.cutoff(aim));
        known = Math.max(known, bound.applyAsDouble(limit));
        if (root && round > 0) {
          guess(relaxation, split.domains, aim);
        }
        int before = corners.count();
        corners = new Corners(goal, corners.range(), known, bound);
        if (corners.count() == 0) {
          return List.of();
        }
        double gap = corners.widestGap();
        Domains narrower = split.domains.copy();
        double[][] penalties = relaxation.penalties();
        boolean narrowed = fix(split, penalties, gap, narrower);
        if (relaxation instanceof AllocationRelaxation priced
            && priced.mayBind()
            && !listed
            && Enumeration.isWorthTrying(penalties, gap)) {
          listed = true;
          if (!Propagation.narrow(task, narrower) || listsAll(split, narrower, penalties)) {
            return List.of();
          }
        }
        boolean stalled =
            round >= (root ? ROOT_ROUNDS : 1)
                && lastGap - gap < WORTHWHILE * gap
                && corners.count() > before * 3 / 4;
        lastGap = Math.min(lastGap, gap);
        if (stalled || round >= MOST_ROUNDS || deadline.isReached()) {
          if (narrowed && !Propagation.narrow(task, narrower)) {
            return List.of();
          }
          if (!root) {
            guess(relaxation, split.domains, aim);
          }
          return parts(relaxation, split, narrower, bound, aim);
        }
        double[][] beliefs = relaxation.beliefs();
        if (narrowed || limit != corners.range().high()) {
          if (!narrowTo(narrower)) {
            return List.of();
          }
          CostSplit smaller = Objects.requireNonNull(current);
          beliefs = project(beliefs, split, smaller);
          split = smaller;
          relaxation = relax(split);
        }
        diffuse(split, beliefs, root && round == 0 ? -1 : firstTurn + round);
      }
      int[] design = new int[task.size()];
      for (int node = 0; node < design.length; node++) {
        design[node] = split.domains.of(node)[0];
      }
      if (split.constant() < goal.cutoff(corners.lowest())) {
        goal.offer(design);
      }
      return List.of();
    }

    private boolean listsAll(CostSplit split, Domains domains, double[][] penalties) {
      Enumeration enumeration =
          new Enumeration(goal, task, split, domains, penalties, corners, size);
      boolean done = enumeration.offerAll();
      work += 15L * enumeration.steps();
      return done;
    }

    private void diffuse(CostSplit split, double[][] beliefs, int turn) {
      double[] before = new double[beliefs.length];
      Arrays.setAll(before, f -> LagrangianRelaxation.least(beliefs[f]));
      diffusion.sweep(task.pairs(), split, beliefs, cap(), turn);
      for (int f = 0; f < before.length; f++) {
        // A node's price follows its costs, or the next ascent would have to find it again.
        prices.node[split.free[f]] += LagrangianRelaxation.least(beliefs[f]) - before[f];
      }
    }

    /** Takes all the nodes of a tight hub at once, if the hubs are decided and there is one. */
    private List<Domains> branches(Choice choice, Domains domains) {
      int node = choice.node();
      int hub = choice.hub();
      Optional<List<Domains>> tight =
          node == hub ? Optional.empty() : TightLoads.split(task, domains);
      return tight.orElseGet(() -> List.of(domains.with(node, hub), domains.without(node, hub)));
    }

    /** Halves the range if its width is what keeps the bound from the cutoff, or else branches. */
    private List<Subtree> parts(
        LagrangianRelaxation relaxation,
        CostSplit split,
        Domains domains,
        DoubleUnaryOperator bound,
        double aim) {
      // A split that has shrunk much is copied once here, and not for each part.
      CostSplit kept =
          4 * domains.count() < 3 * split.domains.count()
              ? split.within(task, domains, cap())
              : split;
      Subtree.Parent parent = new Subtree.Parent(limit, task, kept, prices, guessed);
      TimeRange range = corners.range();
      if (corners.count() > 1 && corners.widestGap() > TOO_WIDE * corners.gapAt(aim)) {
        double middle = corners.middle();
        return Stream.of(new TimeRange(middle, range.high()), new TimeRange(range.low(), middle))
            .map(half -> new Subtree(domains, half, known, bound, parent))
            .toList();
      }
      Choice choice = relaxation.choose(corners.widestGap(), domains);
      List<Domains> parts = choice == null ? List.of(domains) : branches(choice, domains);
      return parts.stream().map(part -> new Subtree(part, range, known, bound, parent)).toList();
    }

    private LagrangianRelaxation relax(CostSplit split) {
      for (int node : split.free) {
        if (split.domains.allows(node, node)) {
          return new HubRelaxation(task, split, prices, size);
        }
      }
      return new AllocationRelaxation(task, split, prices, size);
    }

    /** Turns the hubs of a relaxed solution into a design. */
    private void guess(LagrangianRelaxation relaxation, Domains domains, double aim) {
      if (relaxation instanceof HubRelaxation relaxed && !deadline.isReached()) {
        int[] hubs = relaxed.chosenHubs();
        if (!Arrays.equals(hubs, guessed)) {
          guessed = hubs;
          work += (long) task.size() * task.size() * (hubs.length + 8) * 4;
          AllocationTask aimed = aim == limit ? task : goal.task(aim);
          Incumbent incumbent = new Incumbent(aimed, goal::offer, goal.cutoff(aim), false);
          if (root) {
            new HubExchange(aimed, domains, incumbent, deadline).from(hubs, 0);
          } else {
            Reallocation.toHubs(aimed, hubs, incumbent);
          }
        }
      }
    }

    /** A pair that costs more than any cutoff is as good as barred, and keeps sums finite. */
    private double cap() {
      return 2 * Math.max(0, goal.cutoff(corners.lowest()));
    }
  }

  private static boolean fix(CostSplit split, double[][] penalties, double gap, Domains narrower) {
    boolean narrowed = false;
    for (int f = 0; f < penalties.length; f++) {
      int node = split.free[f];
      double[] penalty = penalties[f];
      boolean any = false;
      for (double rise : penalty) {
        any |= rise >= gap;
      }
      narrowed |=
          any && narrower.retain(node, hub -> !(penalty[split.domains.position(node, hub)] >= gap));
    }
    return narrowed;
  }

  private static double[][] project(double[][] table, CostSplit from, CostSplit to) {
    double[][] projected = new double[to.free.length][];
    for (int f = 0; f < projected.length; f++) {
      int node = to.free[f];
      double[] row = table[Arrays.binarySearch(from.free, node)];
      int[] before = from.domains.of(node);
      int[] after = to.domains.of(node);
      projected[f] = new double[after.length];
      for (int h = 0, old = 0; h < after.length; old++) {
        if (before[old] == after[h]) {
          projected[f][h++] = row[old];
        }
      }
    }
    return projected;
  }
}
