package org.hubcover.heuristics.internal.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.hubcover.heuristics.internal.algorithms.Ranking.Ranked;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.RandomKeys;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.search.Algorithm;
import org.hubcover.heuristics.internal.search.Candidate;
import org.hubcover.heuristics.internal.search.Search;
import org.hubcover.heuristics.internal.search.Worker;

/**
 * Multi-objective parallel simulated annealing: algorithm 1 of Sedehzadeh, Tavakkoli-Moghaddam and
 * Jolai's paper on hub covering with priority queues. The paper gives no values for its parameters.
 */
public final class Mopsa implements Algorithm {
  private static final int CHAINS = 40;
  private static final int MUTANTS_PER_CHAIN = 2;
  private static final int MUTATED_LEADERS = 80;
  private static final double KEY_MUTATION_RATE = 0.15;
  private static final int ASSIMILATED = 15;
  private static final int CROSSED = 25;
  private static final double BETA = 2;

  /** Temperatures are relative losses in the objectives. A cold search is heated again. */
  private static final double HOTTEST = 0.05;

  private static final double COLDEST = 0.0005;
  private static final double COOLING = 0.9;

  @Override
  public void run(Search search) {
    List<Candidate> chains = search.randomPopulation(CHAINS);
    double temperature = HOTTEST;
    while (!search.isOver()) {
      List<Candidate> created = breed(chains, search);
      if (!search.isOver()) {
        chains = anneal(chains, created, temperature, search.random());
        temperature = temperature < COLDEST ? HOTTEST : COOLING * temperature;
      }
    }
  }

  /** Lines 6 to 12: mutation, assimilation towards non-dominated designs, and crossover. */
  private static List<Candidate> breed(List<Candidate> chains, Search search) {
    Function<RandomGenerator, Candidate> leaders =
        search.archive().isEmpty() ? random -> pick(chains, random) : search.archive()::draw;
    List<Candidate> parents = new ArrayList<>();
    for (int copy = 0; copy < MUTANTS_PER_CHAIN; copy++) {
      parents.addAll(chains);
    }
    for (int leader = 0; leader < MUTATED_LEADERS; leader++) {
      parents.add(leaders.apply(search.random()));
    }
    List<Candidate> created =
        new ArrayList<>(develop(parents, search, (parent, w) -> mutate(parent, search, w)));
    if (search.isOver()) {
      return created;
    }
    created.addAll(
        develop(
            sample(created, ASSIMILATED, search.random()),
            search,
            (mutant, w) -> assimilate(mutant, leaders.apply(w.random()).genome(), w.random())));
    if (search.isOver()) {
      return created;
    }
    created.addAll(
        develop(
            sample(chains, CROSSED, search.random()),
            search,
            (mother, w) ->
                search
                    .operators()
                    .crossover(mother, leaders.apply(w.random()).genome(), w.random())));
    return created;
  }

  private static List<Candidate> develop(
      List<Candidate> parents, Search search, BiFunction<Genome, Worker, Genome> operator) {
    return search.batch(
        parents,
        (parent, worker) ->
            worker.develop(
                operator.apply(parent.genome(), worker),
                search.compass().near(parent.score(), worker.random())));
  }

  private static Genome mutate(Genome parent, Search search, Worker worker) {
    if (worker.random().nextDouble() >= KEY_MUTATION_RATE) {
      return search.operators().mutate(parent, worker.random());
    }
    Genome child = parent.copy();
    // One seed for all layers, so that layers that were alike stay alike.
    long seed = worker.random().nextLong();
    for (int layer = 0; layer < child.layers(); layer++) {
      RandomKeys keys = RandomKeys.of(parent.hubOf[layer]);
      child.hubOf[layer] = keys.mutate(new SplittableRandom(seed)).decode();
    }
    return child;
  }

  private static Genome assimilate(Genome mutant, Genome leader, RandomGenerator random) {
    Genome child = leader.copy();
    long seed = random.nextLong();
    for (int layer = 0; layer < child.layers(); layer++) {
      int[] own = mutant.hubOf[layer];
      int[] led = leader.hubOf[layer];
      int[] hubOf =
          RandomKeys.of(own)
              .assimilate(RandomKeys.of(led), BETA, new SplittableRandom(seed))
              .decode();
      // A key that stopped halfway names a hub of neither design, so that node chooses afresh.
      for (int node = 0; node < hubOf.length; node++) {
        if (hubOf[node] != node && hubOf[node] != own[node] && hubOf[node] != led[node]) {
          hubOf[node] = Genome.LOOSE;
        }
      }
      child.hubOf[layer] = hubOf;
    }
    return child;
  }

  /** Lines 13 to 30: the best new designs each meet the chain at their place along the front. */
  private static List<Candidate> anneal(
      List<Candidate> chains, List<Candidate> created, double temperature, RandomGenerator random) {
    List<Candidate> rivals = new ArrayList<>();
    Ranking.byFronts(created).subList(0, CHAINS).forEach(r -> rivals.add(r.candidate()));
    List<Candidate> old = new ArrayList<>(chains);
    Comparator<Candidate> alongFront = Comparator.comparingDouble(c -> c.score().second());
    rivals.sort(alongFront);
    old.sort(alongFront);
    List<Candidate> all = new ArrayList<>(old);
    all.addAll(rivals);
    IdentityHashMap<Candidate, Double> crowding = new IdentityHashMap<>();
    for (Ranked ranked : Ranking.byFronts(all)) {
      crowding.put(ranked.candidate(), ranked.crowding());
    }
    List<Candidate> next = new ArrayList<>();
    for (int chain = 0; chain < CHAINS; chain++) {
      Candidate rival = rivals.get(chain);
      Candidate holder = old.get(chain);
      boolean accepted;
      if (holder.score().dominates(rival.score())) {
        double loss = loss(holder.score(), rival.score());
        accepted = random.nextDouble() < StrictMath.exp(-loss / temperature);
      } else {
        accepted =
            rival.score().dominates(holder.score())
                || crowding.getOrDefault(rival, 0.0) >= crowding.getOrDefault(holder, 0.0);
      }
      next.add(accepted ? rival : holder);
    }
    return next;
  }

  private static double loss(Score better, Score worse) {
    return relative(better.first(), worse.first())
        + relative(better.second(), worse.second())
        + (worse.violation() - better.violation());
  }

  private static double relative(double from, double to) {
    return to > from ? (to - from) / Math.max(Math.abs(from), Math.abs(to)) : 0;
  }

  private static List<Candidate> sample(List<Candidate> from, int count, RandomGenerator random) {
    List<Candidate> sample = new ArrayList<>();
    while (sample.size() < count) {
      sample.add(pick(from, random));
    }
    return sample;
  }

  private static Candidate pick(List<Candidate> from, RandomGenerator random) {
    return from.get(random.nextInt(from.size()));
  }
}
