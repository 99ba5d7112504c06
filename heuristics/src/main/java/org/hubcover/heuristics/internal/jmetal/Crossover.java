package org.hubcover.heuristics.internal.jmetal;

import java.util.List;
import java.util.random.RandomGenerator;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Operators;
import org.uma.jmetal.operator.crossover.CrossoverOperator;

/** The shared crossover as a jMetal operator. */
record Crossover(Operators operators, double crossoverProbability, RandomGenerator random)
    implements CrossoverOperator<Individual> {
  @Override
  public List<Individual> execute(List<Individual> parents) {
    Individual one = parents.get(0);
    Individual other = parents.get(1);
    if (random.nextDouble() >= crossoverProbability) {
      return List.of(one.copy(), other.copy());
    }
    return List.of(cross(one, other), cross(other, one));
  }

  @Override
  public int numberOfRequiredParents() {
    return 2;
  }

  @Override
  public int numberOfGeneratedChildren() {
    return 2;
  }

  private Individual cross(Individual mother, Individual father) {
    Genome genome = operators.crossover(mother.genome(), father.genome(), random);
    if (genome.allocatesLike(father.genome())) {
      return father.copy();
    }
    Individual child = mother.copy();
    if (!genome.allocatesLike(mother.genome())) {
      child.vary(genome);
    }
    return child;
  }
}
