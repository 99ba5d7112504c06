package org.hubcover.models.internal.multiperiod.search.incumbent;

/**
 * Counts what branching does, in a way that repeats exactly, and tells when it meets so many single
 * sets that bounding whole families with single allocation will pay.
 */
public final class BranchingWork {
  private static final int SPLITS_A_CROWDED_SET = 3;
  private static final int SPLITS_A_BOUND = 16;

  /** One task may stumble on a crowd, so all tasks together need more evidence. */
  private static final int MORE_FOR_ALL_TASKS = 4;

  private final long setsOfACrowd;
  private long effort;
  private long splits;
  private long sets;
  private boolean crowded;

  /** A task needs to meet at least so many sets to call them a crowd. */
  public BranchingWork(long setsOfACrowd) {
    this.setsOfACrowd = setsOfACrowd;
    crowded = setsOfACrowd == 0;
  }

  public void countSplit() {
    effort++;
    splits += crowded ? 0 : 1;
  }

  public void countBound() {
    effort += SPLITS_A_BOUND;
  }

  public void countSet() {
    if (!crowded) {
      sets++;
      crowded = isCrowd(setsOfACrowd);
    }
  }

  /** Returns the work so far, in splits. */
  public long effort() {
    return effort;
  }

  public boolean isCrowded() {
    return crowded;
  }

  /** Returns an empty count for one task. */
  public BranchingWork fork() {
    BranchingWork fork = new BranchingWork(setsOfACrowd);
    fork.crowded = crowded;
    return fork;
  }

  public void join(BranchingWork fork) {
    effort += fork.effort;
    splits += fork.splits;
    sets += fork.sets;
    if (sets >= MORE_FOR_ALL_TASKS * setsOfACrowd) {
      crowded |= isCrowd(sets);
      splits = 0;
      sets = 0;
    }
  }

  /** Takes the state that an earlier run had after the same work. */
  public void restore(long earlierEffort, boolean wasCrowded) {
    effort = earlierEffort;
    crowded = wasCrowded;
    splits = 0;
    sets = 0;
  }

  private boolean isCrowd(long fewest) {
    return sets >= fewest && sets * SPLITS_A_CROWDED_SET >= splits;
  }
}
