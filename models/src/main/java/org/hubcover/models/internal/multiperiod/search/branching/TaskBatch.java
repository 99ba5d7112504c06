package org.hubcover.models.internal.multiperiod.search.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcover.models.internal.multiperiod.search.incumbent.BranchingWork;
import org.hubcover.models.internal.multiperiod.search.incumbent.ScanJournal;
import org.hubcover.models.internal.multiperiod.search.incumbent.SearchContext;

/** Families that are explored at once, each by one thread with its own fork of the visitor. */
final class TaskBatch<V extends HubSetVisitor<V>> {
  /** Tasks with more visits than fit are done again on resuming, which keeps a bookmark small. */
  static final int MOST_VISITS_NOTED = 256;

  private static final int FIRST_SIZE = 4;
  private static final int LARGEST_SIZE = 128;

  private final SearchContext context;
  private final V visitor;
  private final Function<V, FamilyDescent> descents;
  private final Supplier<String> scan;
  private final List<Family> families = new ArrayList<>();
  private int size = FIRST_SIZE;

  /** {@code scan} describes all that a task's outcome rests on, but its family and the cutoffs. */
  TaskBatch(
      SearchContext context,
      V visitor,
      Function<V, FamilyDescent> descents,
      Supplier<String> scan) {
    this.context = context;
    this.visitor = visitor;
    this.descents = descents;
    this.scan = scan;
  }

  void add(Family family) {
    families.add(family.copy());
  }

  boolean isFull() {
    return families.size() >= size;
  }

  /** Does the tasks, or what the journal has kept of them, and starts a new batch. */
  void run() {
    if (families.isEmpty()) {
      return;
    }
    BranchingWork work = context.covers().work;
    String name = context.journal().name(this::description);
    Optional<ScanJournal.Entry> done = context.journal().find(name);
    if (done.isPresent()) {
      explore(done.get().visits());
      work.restore(done.get().effort(), done.get().crowded());
    } else {
      SortedMap<Integer, List<ScanJournal.Visit>> all = new TreeMap<>();
      IntStream.range(0, families.size()).forEach(task -> all.put(task, List.of()));
      SortedMap<Integer, List<ScanJournal.Visit>> visits = explore(all);
      context.journal().add(name, new ScanJournal.Entry(visits, work.effort(), work.isCrowded()));
    }
    families.clear();
    size = Math.min(LARGEST_SIZE, size + size / 4);
  }

  /**
   * Repeats the known visits of some tasks, and explores those with none. Returns the new visits.
   */
  private SortedMap<Integer, List<ScanJournal.Visit>> explore(
      SortedMap<Integer, List<ScanJournal.Visit>> known) {
    List<Integer> tasks = List.copyOf(known.keySet());
    List<List<ScanJournal.Visit>> repeats = List.copyOf(known.values());
    List<V> forks = tasks.stream().map(task -> visitor.fork()).toList();
    List<FamilyDescent> ways = forks.stream().map(descents).toList();
    try {
      context
          .workers()
          .run(
              tasks.size(),
              (subproblem, at) -> {
                if (repeats.get(at).isEmpty()) {
                  ways.get(at).explore(families.get(tasks.get(at)), 0, subproblem);
                }
                for (ScanJournal.Visit visit : repeats.get(at)) {
                  forks.get(at).visit(subproblem, visit.hubs(), visit.price(), visit.bound());
                }
              });
    } finally {
      forks.forEach(visitor::join);
    }
    SortedMap<Integer, List<ScanJournal.Visit>> noted = new TreeMap<>();
    int room = MOST_VISITS_NOTED;
    for (int at = 0; at < ways.size(); at++) {
      ways.get(at).report();
      List<ScanJournal.Visit> visits = ways.get(at).visits();
      if (!visits.isEmpty()) {
        List<ScanJournal.Visit> kept = visits.size() <= room ? visits : List.of();
        noted.put(tasks.get(at), kept);
        room -= kept.size();
      }
    }
    return noted;
  }

  private String description() {
    return scan.get()
        + visitor.describeCutoffs()
        + families.stream().map(family -> Arrays.toString(family.key())).toList();
  }
}
