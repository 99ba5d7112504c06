package org.hubcover.heuristics.internal.jmetal;

import java.util.random.RandomGenerator;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Repair;
import org.hubcover.heuristics.internal.search.Search;
import org.uma.jmetal.operator.mutation.MutationOperator;

/**
 * The shared mutation as a jMetal operator. A child that is still a copy of its parent is always
 * mutated, or copies would soon fill the population.
 */
record Mutation(Search search, double mutationProbability, RandomGenerator random)
    implements MutationOperator<Individual> {
  @Override
  public Individual execute(Individual individual) {
    if (individual.isRepaired()) {
      individual.vary(search.operators().mutate(individual.genome(), random));
    } else if (random.nextDouble() < mutationProbability) {
      Genome crossed = individual.genome().copy();
      Repair.apply(search.encoding(), crossed, random);
      individual.vary(search.operators().mutate(crossed, random));
    }
    return individual;
  }
}
