package org.hubcover.heuristics.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hubcover.heuristics.internal.design.Score;

/** The non-dominated feasible designs so far, from the least second objective to the greatest. */
public final class Archive {
  /** Incremental sums drift by less than this share, so smaller gains are not gains. */
  private static final double DRIFT = 1e-11;

  /** The share of an objective's size that stands in for the range of a narrow front. */
  private static final double LEAST_RANGE = 0.02;

  private final List<Candidate> members = new ArrayList<>();

  public List<Candidate> members() {
    return Collections.unmodifiableList(members);
  }

  public boolean isEmpty() {
    return members.isEmpty();
  }

  /**
   * Returns a random member. Half of all draws are even along an objective and not over the
   * members, which favours the ends of the front and the members beside its gaps.
   */
  public Candidate draw(RandomGenerator random) {
    int last = members.size() - 1;
    if (random.nextBoolean()) {
      return members.get(random.nextInt(last + 1));
    }
    double share = random.nextDouble(-0.2, 1.2);
    ToDoubleFunction<Score> along = random.nextBoolean() ? Score::first : Score::second;
    double target =
        (1 - share) * along.applyAsDouble(score(0)) + share * along.applyAsDouble(score(last));
    return Collections.min(
        members,
        Comparator.comparingDouble(m -> Math.abs(along.applyAsDouble(m.score()) - target)));
  }

  /** Returns whether a member is as good in both objectives. */
  boolean covers(Score score) {
    return bestFirstWithin(score.second()) <= score.first() + DRIFT * Math.abs(score.first());
  }

  /** Returns the least first objective within a limit on the second, or infinity. */
  double bestFirstWithin(double second) {
    int count = countWithin(second + DRIFT * Math.abs(second));
    return count == 0 ? Double.POSITIVE_INFINITY : score(count - 1).first();
  }

  void add(Candidate candidate) {
    Score score = candidate.score();
    if (covers(score)) {
      return;
    }
    int start = countWithin(Math.nextDown(score.second() - DRIFT * Math.abs(score.second())));
    int end = start;
    while (end < members.size()
        && score(end).first() >= score.first() - DRIFT * Math.abs(score.first())) {
      end++;
    }
    members.subList(start, end).clear();
    members.add(start, candidate);
  }

  /** Drops the members that add least hypervolume, never an end, until few enough are left. */
  void thinTo(int size) {
    while (members.size() > size) {
      int least = 1;
      for (int index = 2; index < members.size() - 1; index++) {
        least = contribution(index) < contribution(least) ? index : least;
      }
      members.remove(least);
    }
  }

  /** Returns the scale of the first objective, which is positive. There must be a member. */
  double firstRange() {
    return range(score(0).first(), score(members.size() - 1).first());
  }

  double secondRange() {
    return range(score(0).second(), score(members.size() - 1).second());
  }

  int countWithin(double second) {
    int low = 0;
    int high = members.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (score(middle).second() <= second) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  Score score(int index) {
    return members.get(index).score();
  }

  private double contribution(int index) {
    return (score(index - 1).first() - score(index).first())
        * (score(index + 1).second() - score(index).second());
  }

  private static double range(double one, double other) {
    double range = Math.max(Math.abs(one - other), LEAST_RANGE * Math.abs(one));
    return range > 0 ? range : 1;
  }
}
