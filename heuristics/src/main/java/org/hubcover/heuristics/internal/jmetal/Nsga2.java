package org.hubcover.heuristics.internal.jmetal;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.hubcover.heuristics.internal.search.Algorithm;
import org.hubcover.heuristics.internal.search.Candidate;
import org.hubcover.heuristics.internal.search.Search;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.operator.selection.SelectionOperator;
import org.uma.jmetal.util.comparator.RankingAndCrowdingDistanceComparator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/**
 * jMetal's NSGA-II (Deb, Pratap, Agarwal and Meyarivan 2002), with the parameters of Sedehzadeh et
 * al., section 3.2. No operator here uses jMetal's random generator, which the whole JVM shares.
 */
public final class Nsga2 implements Algorithm {
  private static final int POPULATION = 200;
  private static final double CROSSOVER_RATE = 0.75;
  private static final double MUTATION_RATE = 0.3;

  @Override
  public void run(Search search) {
    List<Candidate> founders = search.randomPopulation(POPULATION);
    if (!search.isOver()) {
      new Evolution(search, founders.iterator()).run();
    }
  }

  private static SelectionOperator<List<Individual>, Individual> binaryTournament(
      RandomGenerator random) {
    Comparator<Individual> order = new RankingAndCrowdingDistanceComparator<>();
    return population -> {
      Individual one = population.get(random.nextInt(population.size()));
      Individual other = population.get(random.nextInt(population.size()));
      return order.compare(one, other) <= 0 ? one : other;
    };
  }

  /** Leaves the stopping rule and the parallel evaluation to the search. */
  @SuppressWarnings("serial") // jMetal's types are Serializable, but nothing here is serialised.
  private static final class Evolution extends NSGAII<Individual> {
    private final Search search;

    Evolution(Search search, Iterator<Candidate> founders) {
      super(
          new HubProblem(() -> new Individual(founders.next()), UnaryOperator.identity()),
          Integer.MAX_VALUE,
          POPULATION,
          POPULATION,
          POPULATION,
          new Crossover(search.operators(), CROSSOVER_RATE, search.random()),
          new Mutation(search, MUTATION_RATE, search.random()),
          binaryTournament(search.random()),
          Individual::compareDominance,
          new SequentialSolutionListEvaluator<>());
      this.search = search;
    }

    @Override
    protected List<Individual> evaluatePopulation(List<Individual> individuals) {
      List<Individual> varied = individuals.stream().filter(one -> !one.isRepaired()).toList();
      search.batch(varied, (one, worker) -> HubProblem.develop(one, search, worker));
      return individuals;
    }

    @Override
    protected boolean isStoppingConditionReached() {
      return search.isOver();
    }
  }
}
