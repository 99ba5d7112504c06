package org.hubcover.heuristics.internal.algorithms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.search.Aim;
import org.hubcover.heuristics.internal.search.Candidate;

/** Orders candidates by an aim, or by non-domination and crowding distance. */
final class Ranking {
  /** A candidate with the room around it in its own front. */
  record Ranked(Candidate candidate, double crowding) {}

  private Ranking() {}

  static Candidate best(List<Candidate> candidates, Aim aim) {
    return Collections.min(candidates, Comparator.comparingDouble(c -> aim.value(c.score())));
  }

  /** Returns all candidates, front by front, and the least crowded first within each front. */
  static List<Ranked> byFronts(List<Candidate> candidates) {
    List<Candidate> sorted = new ArrayList<>(candidates);
    sorted.sort(
        Comparator.<Candidate>comparingDouble(c -> c.score().violation())
            .thenComparingDouble(c -> c.score().second())
            .thenComparingDouble(c -> c.score().first()));
    List<List<Candidate>> fronts = new ArrayList<>();
    for (Candidate candidate : sorted) {
      int rank = 0;
      while (rank < fronts.size() && !extendsFront(candidate.score(), fronts.get(rank))) {
        rank++;
      }
      if (rank == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(rank).add(candidate);
    }
    List<Ranked> ranked = new ArrayList<>();
    fronts.forEach(front -> ranked.addAll(byCrowding(front)));
    return ranked;
  }

  /** In sorted order only a front's last member can dominate. A copy goes to the next front. */
  private static boolean extendsFront(Score score, List<Candidate> front) {
    Score last = front.get(front.size() - 1).score();
    return score.violation() == last.violation() && score.first() < last.first();
  }

  private static List<Ranked> byCrowding(List<Candidate> front) {
    int last = front.size() - 1;
    double firstRange = front.get(0).score().first() - front.get(last).score().first();
    double secondRange = front.get(last).score().second() - front.get(0).score().second();
    List<Ranked> ranked = new ArrayList<>();
    for (int index = 0; index <= last; index++) {
      double crowding = Double.POSITIVE_INFINITY;
      if (index > 0 && index < last) {
        Score before = front.get(index - 1).score();
        Score after = front.get(index + 1).score();
        crowding =
            (before.first() - after.first()) / firstRange
                + (after.second() - before.second()) / secondRange;
      }
      ranked.add(new Ranked(front.get(index), crowding));
    }
    ranked.sort(Comparator.comparingDouble(Ranked::crowding).reversed());
    return ranked;
  }
}
