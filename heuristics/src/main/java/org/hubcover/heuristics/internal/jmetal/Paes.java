package org.hubcover.heuristics.internal.jmetal;

import java.util.List;
import org.hubcover.heuristics.internal.search.Algorithm;
import org.hubcover.heuristics.internal.search.Candidate;
import org.hubcover.heuristics.internal.search.Search;
import org.hubcover.heuristics.internal.search.Worker;
import org.uma.jmetal.algorithm.multiobjective.paes.PAES;
import org.uma.jmetal.util.archive.impl.GenericBoundedArchive;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.densityestimator.impl.GridDensityEstimator;

/**
 * jMetal's (1+1) PAES (Knowles and Corne 2000), with the archive size of Sedehzadeh et al., section
 * 3.2. One chain is sequential, so several run side by side, each with an archive of its own.
 */
public final class Paes implements Algorithm {
  /** Fixed, so that results do not depend on the number of threads. */
  private static final int CHAINS = 4;

  private static final int STEPS_PER_JOB = 50;
  private static final int ARCHIVE_SIZE = 200;
  private static final int BISECTIONS = 5;

  @Override
  public void run(Search search) {
    List<Chain> chains = search.randomPopulation(CHAINS).stream().map(Chain::new).toList();
    while (!search.isOver()) {
      search.batch(chains, (chain, worker) -> chain.advance(search, worker));
    }
  }

  private static final class Chain {
    private final GridArchive archive = new GridArchive();
    private Individual current;

    Chain(Candidate start) {
      current = new Individual(start);
    }

    Chain advance(Search search, Worker worker) {
      HubProblem problem =
          new HubProblem(
              () -> current,
              one -> one.isRepaired() ? one : HubProblem.develop(one, search, worker));
      Mutation mutation = new Mutation(search, 1, worker.random());
      PAES<Individual> paes = new Stint(problem, archive, mutation, worker);
      paes.run();
      current = paes.getPopulation().get(0);
      return this;
    }
  }

  @SuppressWarnings("serial") // jMetal's types are Serializable, but nothing here is serialised.
  private static final class Stint extends PAES<Individual> {
    private final Worker worker;

    Stint(HubProblem problem, GridArchive archive, Mutation mutation, Worker worker) {
      super(problem, STEPS_PER_JOB, archive, mutation);
      this.worker = worker;
    }

    @Override
    protected boolean isStoppingConditionReached() {
      return super.isStoppingConditionReached() || worker.isSpent();
    }
  }

  /**
   * jMetal's own archive ignores constraints, and measures crowding only when it overflows. Until
   * then PAES would never move to a less crowded design.
   */
  @SuppressWarnings("serial") // As above.
  private static final class GridArchive extends GenericBoundedArchive<Individual> {
    GridArchive() {
      super(ARCHIVE_SIZE, new GridDensityEstimator<>(BISECTIONS, 2));
      archive = new NonDominatedSolutionListArchive<>(Individual::compareDominance);
    }

    @Override
    public void prune() {
      computeDensityEstimator();
      super.prune();
    }
  }
}
