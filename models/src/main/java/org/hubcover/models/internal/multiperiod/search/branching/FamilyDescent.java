package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.incumbent.BranchingWork;
import org.hubcover.models.internal.multiperiod.search.incumbent.ScanJournal;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;
import org.hubcover.models.internal.multiperiod.search.preprocessing.Stop;

/** One thread's way down from a family to the sets that a visitor must see. */
final class FamilyDescent {
  private static final int SPLITS_BETWEEN_STOPS = 256;

  /** So many splits cost about as much as one bound with single allocation. */
  private static final int SPLITS_OF_A_PROBE = 64;

  /** A choosy visitor gets through fewer sets sooner than one bound would. */
  private static final int SETS_WORTH_A_BOUND_IF_CHOOSY = 256;

  private final SearchContext context;
  private final FamilySplitter splitter;
  private final FamilySieve sieve;
  private final HubSetVisitor<?> visitor;
  private final BranchingWork work;
  private final List<Family[]> levels = new ArrayList<>();
  private final List<ScanJournal.Visit> visits = new ArrayList<>();
  private long splits;
  private int probesLeft;

  FamilyDescent(
      SearchContext context, FamilySplitter splitter, FamilySieve sieve, HubSetVisitor<?> visitor) {
    this.context = context;
    this.splitter = splitter;
    this.sieve = sieve;
    this.visitor = visitor;
    work = context.covers().work.fork();
  }

  void explore(Family family, int depth, AllocationSubproblem subproblem) {
    int place = splitter.loosest(family);
    if (place < 0) {
      visit(family, subproblem);
      return;
    }
    boolean sieves =
        work.isCrowded()
            && sieve.takesFamilies()
            && (!visitor.isChoosy() || splitter.sets(family) >= SETS_WORTH_A_BOUND_IF_CHOOSY);
    if (sieves && !survives(family, depth, subproblem)) {
      return;
    }
    Family[] parts = room(family, depth);
    int count = split(family, sieves ? splitter.mostTelling(family) : place, parts, sieves);
    for (int at = 0; at < count; at++) {
      explore(parts[at], depth + 1, subproblem);
    }
  }

  /** Returns the sets that have reached the visitor, but only one more than a batch can note. */
  List<ScanJournal.Visit> visits() {
    return visits;
  }

  /** Passes on what it has learnt. No other thread may be at work. */
  void report() {
    sieve.report();
    context.covers().work.join(work);
  }

  private boolean survives(Family family, int depth, AllocationSubproblem subproblem) {
    double cutoff = splitter.cutoff(family, visitor);
    if (cutoff == Double.NEGATIVE_INFINITY) {
      return true;
    }
    sieve.recall(family);
    if (family.flow <= cutoff || family.multipleFlow - cutoff > family.likelyLoss) {
      return family.flow > cutoff;
    }
    probesLeft = SPLITS_OF_A_PROBE;
    if (fallsToSplits(family, depth)) {
      return false;
    }
    work.countBound();

    sieve.bound(family, cutoff, subproblem);
    return family.flow > cutoff;
  }

  /** Returns whether a few splits rule out a whole family, which is cheaper than the sieve. */
  private boolean fallsToSplits(Family family, int depth) {
    int place = splitter.loosest(family);
    if (place < 0 || probesLeft-- == 0) {
      return false;
    }
    Family[] parts = room(family, depth);
    int count = split(family, place, parts, false);
    for (int at = 0; at < count; at++) {
      if (!fallsToSplits(parts[at], depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private int split(Family family, int place, Family[] parts, boolean exactly) {
    if (splits++ % SPLITS_BETWEEN_STOPS == 0) {
      Stop.at(context.deadline());
    }
    work.countSplit();
    return splitter.split(family, place, visitor, parts, exactly);
  }

  private Family[] room(Family family, int depth) {
    if (depth == levels.size()) {
      levels.add(family.roomForParts());
    }
    return levels.get(depth);
  }

  private void visit(Family set, AllocationSubproblem subproblem) {
    int[] hubs = splitter.hubsInBand(set);
    double cutoff = visitor.cutoff(set.price);
    if (hubs == null || set.flow <= cutoff) {
      return;
    }
    if (!visitor.isChoosy()) {
      work.countSet();
    }
    if (!sieve.isKnownToFail(set, hubs, cutoff) && passes(set, hubs, cutoff, subproblem)) {
      if (visits.size() <= TaskBatch.MOST_VISITS_NOTED) {
        visits.add(new ScanJournal.Visit(hubs, set.price, set.flow));
      }
      visitor.visit(subproblem, hubs, set.price, set.flow);
    }
  }

  private boolean passes(Family set, int[] hubs, double cutoff, AllocationSubproblem subproblem) {
    if (!context.tables().single || cutoff == Double.NEGATIVE_INFINITY || visitor.isChoosy()) {
      return true;
    }
    work.countBound();
    sieve.bound(set, hubs, cutoff, subproblem);
    return set.flow > cutoff;
  }
}
