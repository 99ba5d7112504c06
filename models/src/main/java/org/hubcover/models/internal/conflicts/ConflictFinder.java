package org.hubcover.models.internal.conflicts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.models.Run;
import org.hubcover.models.internal.conflicts.DesignOracle.Finding;
import org.hubcover.solver.Deadline;

/**
 * Narrows the rules of an infeasible instance by a deletion filter (Chinneck and Dravnieks 1991,
 * doi 10.1287/ijoc.3.2.157) that tries halves first. Rules go only once the rest are proven to
 * conflict, so it may stop at any moment.
 */
public final class ConflictFinder {
  /** A first round gives each question this long, so that a hard one does not starve the easy. */
  private static final Duration FIRST_TRY = Duration.ofMillis(600);

  private final Instance instance;
  private final double limit;
  private final Deadline deadline;
  private final DesignOracle oracle;
  private final Set<NamedRule> conflicting = new LinkedHashSet<>();
  private final List<NamedRule> doubtful = new ArrayList<>();

  private ConflictFinder(Instance instance, Run<?> run) {
    this.instance = instance;
    limit = run.window().ceiling();
    deadline = run.deadline();
    oracle = new DesignOracle(run);
  }

  /** Names rules in conflict, given that the instance has no design under the run's ceiling. */
  public static Optional<String> explain(Instance instance, Run<?> run) {
    return find(instance, run).map(RuleConflict::inWords);
  }

  static Optional<RuleConflict> find(Instance instance, Run<?> run) {
    return new ConflictFinder(instance, run).narrow();
  }

  private Optional<RuleConflict> narrow() {
    List<NamedRule> rules = new ArrayList<>();
    if (new RelaxedCopies(instance, limit, rules::add).instances().isEmpty()) {
      return Optional.empty();
    }
    rules.sort(Comparator.comparing(NamedRule::kind));
    conflicting.addAll(rules);
    for (NamedRule.Kind kind : NamedRule.Kind.values()) {
      drop(rules.stream().filter(rule -> rule.kind() == kind).toList(), FIRST_TRY);
    }
    List<NamedRule> again = List.copyOf(doubtful);
    doubtful.clear();
    for (int at = 0; at < again.size(); at++) {
      double seconds = deadline.remainingSeconds() / (again.size() - at);
      drop(List.of(again.get(at)), Duration.ofMillis((long) (1000 * seconds)));
    }
    return conflicting.isEmpty()
        ? Optional.empty()
        : Optional.of(new RuleConflict(List.copyOf(conflicting), doubtful.isEmpty()));
  }

  /** A rule without which there is a design stays so as others go, so none is asked about twice. */
  private void drop(List<NamedRule> some, Duration time) {
    if (some.isEmpty() || deadline.isReached()) {
      doubtful.addAll(some);
      return;
    }
    Set<NamedRule> rest = new LinkedHashSet<>(conflicting);
    some.forEach(rest::remove);
    Finding finding = ask(rest, deadline.within(time));
    if (finding == Finding.NO_DESIGN) {
      conflicting.retainAll(rest);
    } else if (some.size() > 1) {
      drop(some.subList(0, some.size() / 2), time);
      drop(some.subList(some.size() / 2, some.size()), time);
    } else if (finding == Finding.UNKNOWN) {
      doubtful.addAll(some);
    }
  }

  private Finding ask(Set<NamedRule> kept, Deadline until) {
    Finding all = Finding.NO_DESIGN;
    RelaxedCopies copies = new RelaxedCopies(instance, limit, kept::contains);
    try {
      for (Iterator<Instance> each = copies.instances().orElseThrow().iterator();
          each.hasNext(); ) {
        if (until.isReached()) {
          return Finding.UNKNOWN;
        }
        Finding one = oracle.ask(each.next(), copies.limit(), until);
        if (one == Finding.DESIGN) {
          return one;
        }
        all = one == Finding.UNKNOWN ? one : all;
      }
    } catch (InputException tooLarge) {
      return Finding.UNKNOWN;
    }
    return all;
  }
}
