package org.hubcover.models.internal.conflicts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Run;
import org.hubcover.solver.Deadline;

/**
 * Narrows the rules of an infeasible instance by a deletion filter (Chinneck and Dravnieks 1991,
 * doi 10.1287/ijoc.3.2.157) that tries halves first. Rules go only once the rest are proven to
 * conflict, so it may stop at any moment.
 */
public final class ConflictFinder {
  /** A first round gives each question this long, so that a hard one does not starve the easy. */
  private static final Duration FIRST_TRY = Duration.ofMillis(400);

  private enum Finding {
    DESIGN,
    NO_DESIGN,
    UNKNOWN
  }

  private final Instance instance;
  private final double limit;
  private final Deadline deadline;
  private final Set<NamedRule> conflicting = new LinkedHashSet<>();
  private final List<NamedRule> doubtful = new ArrayList<>();

  private ConflictFinder(Instance instance, double limit, Deadline deadline) {
    this.instance = instance;
    this.limit = limit;
    this.deadline = deadline;
  }

  /** Names rules in conflict, given that the instance has no design within a hard limit. */
  public static Optional<String> explain(Instance instance, double limit, Deadline deadline) {
    return find(instance, limit, deadline).map(RuleConflict::inWords);
  }

  static Optional<RuleConflict> find(Instance instance, double limit, Deadline deadline) {
    return new ConflictFinder(instance, limit, deadline).narrow();
  }

  private Optional<RuleConflict> narrow() {
    List<NamedRule> rules = new ArrayList<>();
    if (new RelaxedCopies(instance, limit, rules::add).instances().isEmpty()) {
      return Optional.empty();
    }
    rules.sort(Comparator.comparing(NamedRule::kind));
    conflicting.addAll(rules);
    drop(rules.stream().filter(rule -> !rule.isCount()).toList(), FIRST_TRY);
    for (NamedRule.Kind kind : List.of(NamedRule.Kind.FEWEST_HUBS, NamedRule.Kind.MOST_HUBS)) {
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
        Finding one = search(Problems.of(each.next()), copies.limit(), until);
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

  private static <D> Finding search(Problem<D> problem, double limit, Deadline until) {
    if (problem.contradiction().or(() -> problem.whyInfeasible(limit)).isPresent()) {
      return Finding.NO_DESIGN;
    }
    Outcome<D> outcome =
        problem
            .method("search")
            .optimize(
                Run.<D>defaults()
                    .withWindow(Window.upTo(limit))
                    .withThreads(1)
                    .withDeadline(until));
    if (outcome.best().isPresent()) {
      return Finding.DESIGN;
    }
    return outcome.finished() ? Finding.NO_DESIGN : Finding.UNKNOWN;
  }
}
