package org.hubcover.heuristics.internal.algorithms;

import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.search.Aim;
import org.hubcover.heuristics.internal.search.Candidate;
import org.hubcover.heuristics.internal.search.Neighbourhood;
import org.hubcover.heuristics.internal.search.Worker;

/**
 * Intensifies {@link Tabu}: a tabu search on the allocation to fixed hubs. The price of a breach
 * rises while the design is infeasible and falls while it is not, so the search crosses full hubs
 * that stop a plain descent (Glover's strategic oscillation).
 */
final class AllocationTabu {
  private static final double PRICE_STEP = 1.4;
  private static final int LONGEST_TENURE = 7;

  private final Worker worker;
  private final Aim aim;
  private final Genome genome;
  private final Neighbourhood neighbourhood;
  private final int[][] tabuUntil;
  private Candidate best;
  private double price = 1;

  private AllocationTabu(Candidate start, Aim aim, Worker worker) {
    this.worker = worker;
    this.aim = aim;
    best = start;
    genome = start.genome().copy();
    genome.limit = aim.limit();
    neighbourhood = new Neighbourhood(worker.encoding(), genome);
    tabuUntil = new int[genome.layers()][genome.nodes()];
  }

  static Candidate improve(Candidate start, Aim aim, Worker worker, long evaluations) {
    return worker.isSpent() ? start : new AllocationTabu(start, aim, worker).run(evaluations);
  }

  private Candidate run(long evaluations) {
    long end = worker.evaluations() + evaluations;
    worker.load(genome);
    int step = 1;
    while (step <= 2 * genome.nodes() && worker.evaluations() < end && takeStep(step)) {
      step++;
    }
    return best;
  }

  /** Makes the best move that is not tabu. Returns false if there is none. */
  private boolean takeStep(int step) {
    int[] chosen = null;
    boolean admitted = false;
    double least = Double.POSITIVE_INFINITY;
    for (int layer = 0; layer < genome.layers(); layer++) {
      for (int node = 0; node < genome.nodes(); node++) {
        int home = genome.hubOf[layer][node];
        for (int hub : neighbourhood.hubsFor(layer, node)) {
          if (hub == home || worker.isSpent()) {
            continue;
          }
          worker.state().move(layer, node, hub);
          Score trial = worker.evaluate();
          boolean aspires = aim.prefers(trial, best.score());
          if (aspires) {
            best = new Candidate(genome.copy(), trial);
          }
          double value = aim.softValue(trial, price);
          if (value < least && (aspires || tabuUntil[layer][node] < step)) {
            least = value;
            chosen = new int[] {layer, node, hub};
            admitted = aim.admits(trial);
          }
        }
        worker.state().move(layer, node, home);
      }
    }
    if (chosen == null) {
      return false;
    }
    worker.state().move(chosen[0], chosen[1], chosen[2]);
    int tenure = Math.min(LONGEST_TENURE, 1 + genome.nodes() / 4);
    tabuUntil[chosen[0]][chosen[1]] = step + 1 + worker.random().nextInt(tenure);
    price = Math.max(0.01, Math.min(1e4, admitted ? price / PRICE_STEP : price * PRICE_STEP));
    return true;
  }
}
