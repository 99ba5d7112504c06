package org.hubcover.heuristics.internal.jmetal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.search.Candidate;
import org.uma.jmetal.solution.Solution;

/** A genome as a jMetal solution. Until it is evaluated again, it keeps its parent's score. */
@SuppressWarnings("serial") // jMetal's types are Serializable, but nothing here is serialised.
final class Individual implements Solution<Genome> {
  private final Map<Object, Object> attributes = new HashMap<>();
  private Genome genome;
  private Score score;
  private boolean repaired = true;

  Individual(Candidate candidate) {
    genome = candidate.genome();
    score = candidate.score();
  }

  Genome genome() {
    return genome;
  }

  Score score() {
    return score;
  }

  boolean isRepaired() {
    return repaired;
  }

  /** Takes what an operator made. Genomes are replaced and never changed, so copies share them. */
  void vary(Genome varied) {
    genome = varied;
    repaired = false;
  }

  void become(Candidate evaluated) {
    genome = evaluated.genome();
    score = evaluated.score();
    repaired = true;
  }

  /** Compares as jMetal's dominance comparators do, without their cost per call. */
  int compareDominance(Individual other) {
    return score.dominates(other.score) ? -1 : other.score.dominates(score) ? 1 : 0;
  }

  @Override
  public List<Genome> variables() {
    return List.of(genome);
  }

  @Override
  public double[] objectives() {
    return new double[] {score.first(), score.second()};
  }

  @Override
  public double[] constraints() {
    return new double[] {-score.violation()};
  }

  @Override
  public Map<Object, Object> attributes() {
    return attributes;
  }

  @Override
  public Individual copy() {
    Individual copy = new Individual(new Candidate(genome, score));
    copy.repaired = repaired;
    return copy;
  }
}
