package org.hubcover.models.internal.allocation.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.spi.WorkerPool;

/**
 * The open subtrees of a search, which threads work on in batches.
 *
 * <p>A batch is the first few subtrees in depth-first order. Each is searched for a fixed count of
 * work, against the designs known when the batch began and its own. What they find and leave is
 * then taken in order. Nothing in this depends on the number of threads, so neither does the
 * answer.
 */
final class SharedTree {
  /** A few milliseconds. */
  private static final long WORK = 3_000_000;

  /** The most work on the neighbours of the designs that one subtree gives. */
  private static final long EXPLORING = 10_000_000;

  private static final int WIDEST = 32;

  /** A batch widens by one after so many, as the first dives find the designs that prune best. */
  private static final int BATCHES_PER_WIDTH = 4;

  /** While a subtree is bounded, it and its parts may hold this many splits. */
  private static final int COPIES = 2;

  private final FoundDesigns found;
  private final WorkerPool<PairUpdate> pool;
  private final PairUpdate own;
  private final double[] size;
  private final Deadline deadline;
  private final long mostShares;
  private final List<Subtree> open;

  /** How many of the last open subtrees are roots that have no bound yet. */
  private int unbounded;

  private int batches;

  /** The open subtrees keep about {@code mostShares} shares at most, and a batch takes as many. */
  SharedTree(
      FoundDesigns found,
      List<Subtree> roots,
      WorkerPool<PairUpdate> pool,
      double[] size,
      long mostShares,
      Deadline deadline) {
    this.found = found;
    this.pool = pool;
    this.size = size;
    this.mostShares = mostShares;
    this.deadline = deadline;
    own = new PairUpdate(size.length);
    open = new ArrayList<>(roots);
    unbounded = roots.size();
  }

  /** Gives each root a bound, so that a search that is stopped has one at every limit. */
  void boundRoots() {
    while (unbounded > 0 && !deadline.isReached()) {
      unbounded -= runBatch(open.size() - unbounded, WIDEST, 0);
    }
  }

  /** Searches until nothing is open or the deadline is reached, and tells of each batch. */
  void search(Runnable afterBatch) {
    boundRoots();
    while (!open.isEmpty() && !deadline.isReached()) {
      runBatch(0, Math.min(WIDEST, 2 + batches++ / BATCHES_PER_WIDTH), WORK);
      afterBatch.run();
    }
  }

  List<Subtree> open() {
    return List.copyOf(open);
  }

  boolean isDone() {
    return open.isEmpty();
  }

  /** Returns whether no subtree is open at any limit from {@code low} to {@code high}. */
  boolean isDoneWithin(double low, double high) {
    for (Subtree subtree : open) {
      if (subtree.range().low() < high && low <= subtree.range().high()) {
        return false;
      }
    }
    return true;
  }

  /** Returns a lower bound on the designs still open at a limit, which is infinite if none is. */
  double boundWithin(double limit) {
    double bound = Double.POSITIVE_INFINITY;
    for (Subtree subtree : open) {
      if (subtree.range().contains(limit)) {
        bound = Math.min(bound, subtree.boundWithin(limit));
      }
    }
    return bound;
  }

  /** Returns how many subtrees the batch took. */
  private int runBatch(int from, int width, long work) {
    int count = 1;
    long shares = open.get(from).shares();
    while (count < width && from + count < open.size()) {
      shares += open.get(from + count).shares();
      if (COPIES * shares > mostShares) {
        break;
      }
      count++;
    }
    List<Subtree> batch = open.subList(from, from + count);
    List<FoundDesigns> forks = Stream.generate(found::fork).limit(count).toList();
    List<Deque<Subtree>> stacks = new ArrayList<>();
    batch.forEach(subtree -> stacks.add(new ArrayDeque<>(List.of(subtree))));
    if (count == 1) {
      dive(stacks.get(0), forks.get(0), new Diffusion(own, pool, deadline), work);
    } else {
      // The last are the least deep, so handing them out first evens out the threads' loads.
      int last = count - 1;
      pool.run(
          count,
          (update, at) ->
              dive(
                  stacks.get(last - at),
                  forks.get(last - at),
                  new Diffusion(update, null, deadline),
                  work));
    }
    forks.forEach(found::join);
    batch.clear();
    stacks.forEach(batch::addAll);
    shed();
    return count;
  }

  private void dive(Deque<Subtree> stack, FoundDesigns goal, Diffusion diffusion, long work) {
    Bounding bounding = new Bounding(goal, size, diffusion, deadline);
    long explored = 0;
    while (!stack.isEmpty() && bounding.work() + explored <= work && !deadline.isReached()) {
      List<Subtree> parts = bounding.expand(stack.pop());
      explored += Neighbours.explore(goal, EXPLORING);
      for (int place = parts.size() - 1; place >= 0; place--) {
        stack.push(parts.get(place));
      }
    }
  }

  /** The subtrees that wait longest give up their splits when there are too many to keep. */
  private void shed() {
    Set<Subtree.Parent> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    long shares = 0;
    for (int place = 0; place < open.size(); place++) {
      Subtree subtree = open.get(place);
      Subtree.Parent parent = subtree.parent();
      if (parent != null && !kept.contains(parent)) {
        shares += subtree.shares();
        if (shares <= mostShares || kept.isEmpty()) {
          kept.add(parent);
        } else {
          open.set(place, subtree.withoutParent());
        }
      }
    }
  }
}
