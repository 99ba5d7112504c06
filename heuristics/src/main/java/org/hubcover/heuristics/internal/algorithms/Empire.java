package org.hubcover.heuristics.internal.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubcover.heuristics.internal.search.Aim;
import org.hubcover.heuristics.internal.search.Candidate;

/** An emperor of {@link Moica} and its colonies, all judged by one aim. */
final class Empire {
  /** The paper's γ: how much the colonies count in an empire's cost. */
  private static final double COLONY_SHARE = 0.3;

  final Aim aim;
  final List<Candidate> colonies = new ArrayList<>();
  private final double founderValue;
  private Candidate emperor;

  Empire(Aim aim, Candidate founder) {
    this.aim = aim;
    emperor = founder;
    founderValue = aim.value(founder.score());
  }

  Candidate emperor() {
    return emperor;
  }

  /** Exchanges the emperor with the best colony, if that is better. */
  void crownBest() {
    if (!colonies.isEmpty()) {
      Candidate best = Ranking.best(colonies, aim);
      if (aim.prefers(best.score(), emperor.score())) {
        colonies.set(colonies.indexOf(best), emperor);
        emperor = best;
      }
    }
  }

  /** Returns the total cost of section 4.2.6. */
  double cost() {
    double mean = colonies.stream().mapToDouble(this::costOf).average().orElse(1);
    return costOf(emperor) + COLONY_SHARE * mean;
  }

  Candidate surrenderWeakest() {
    Candidate weakest =
        Collections.max(colonies, Comparator.comparingDouble(c -> aim.value(c.score())));
    colonies.remove(weakest);
    return weakest;
  }

  /** Costs count from the best design known at the founding, so that all aims compare. */
  private double costOf(Candidate country) {
    return Math.max(-1, Math.min(1, aim.value(country.score()) - founderValue));
  }
}
