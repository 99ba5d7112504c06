package org.hubcover.heuristics.internal.jmetal;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hubcover.heuristics.internal.search.Search;
import org.hubcover.heuristics.internal.search.Worker;
import org.uma.jmetal.problem.Problem;

/**
 * Any hub model as a jMetal problem.
 *
 * @param source where the first individuals come from
 * @param evaluation how one individual is evaluated
 */
record HubProblem(Supplier<Individual> source, UnaryOperator<Individual> evaluation)
    implements Problem<Individual> {
  /** Repairs, scores and improves an individual, just as the other heuristics do a child. */
  static Individual develop(Individual individual, Search search, Worker worker) {
    individual.become(
        worker.develop(
            individual.genome().copy(),
            search.compass().near(individual.score(), worker.random())));
    return individual;
  }

  @Override
  public Individual createSolution() {
    return source.get();
  }

  @Override
  public Individual evaluate(Individual individual) {
    return evaluation.apply(individual);
  }

  @Override
  public int numberOfVariables() {
    return 1;
  }

  @Override
  public int numberOfObjectives() {
    return 2;
  }

  @Override
  public int numberOfConstraints() {
    return 1;
  }

  @Override
  public String name() {
    return "hub network";
  }
}
