package org.hubcover.heuristics.internal.search;

import static org.hubcover.solver.spi.Tolerances.LEAST_GAIN;
import static org.hubcover.solver.spi.Tolerances.LIMIT_STEP;

import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.RandomChoices;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.State;

/** First-improvement local search on the allocation and traits of a worker's loaded genome. */
public final class Descent {
  private static final int MOST_EXCHANGES = 6;
  private static final int MOST_MISSES = 2;
  private static final int MOST_TIGHTENINGS = 32;

  private final Worker worker;
  private final State state;
  private final Genome genome;
  private final Neighbourhood neighbourhood;
  private final long lastEvaluation;
  private Aim aim;
  private Score score;

  /** Starts from the loaded genome, whose score is given, with so many evaluations to spend. */
  public Descent(Worker worker, Score start, Aim aim, long allowance) {
    this.worker = worker;
    boolean limitIsOutOfReach = worker.encoding().hubsDecideSecond();
    this.aim = limitIsOutOfReach ? aim.withLimit(Double.POSITIVE_INFINITY) : aim;
    state = worker.state();
    genome = state.genome();
    neighbourhood = new Neighbourhood(worker.encoding(), genome);
    lastEvaluation = worker.evaluations() + allowance;
    score = start;
  }

  public Score score() {
    return score;
  }

  /** Tries once to move each of some nodes, given as {@code layer * nodes + node}. */
  public void improve(int[] places) {
    for (int index = 0; index < places.length && !isSpent(); index++) {
      improveNode(places[index], false);
    }
  }

  /**
   * Descends to a local optimum. If that misses the aim's limit, it goes on with the limit that it
   * did reach, as the design may still belong to the front there.
   */
  public void improveAll() {
    descend();
    if (score.feasible() && score.second() > aim.limit() && !worker.isSpent()) {
      aim = aim.withLimit(score.second() + LEAST_GAIN * Math.abs(score.second()));
      state.retune(genome.trait, aim.limit());
      score = worker.evaluate();
      descend();
    }
    if (score.feasible() && worker.encoding().limitChoosesModes()) {
      tighten();
    }
  }

  /** Shows the archive the same network on ever faster modes, for as long as that pays. */
  private void tighten() {
    double limit = genome.limit;
    Score faster = score;
    int misses = 0;
    for (int step = 0;
        step < MOST_TIGHTENINGS
            && misses < MOST_MISSES
            && faster.strain() == 0
            && !worker.isSpent();
        step++) {
      state.retune(genome.trait, faster.second() * (1 - LIMIT_STEP));
      faster = worker.evaluate();
      misses += worker.lastExtendedFront() ? 0 : 1;
    }
    state.retune(genome.trait, limit);
  }

  private void descend() {
    int[] places = RandomChoices.order(genome.layers() * genome.nodes(), worker.random());
    do {
      sweep(places, false);
    } while (!isSpent() && (improveTraits() || (isConstrained() && sweep(places, true))));
  }

  /** Where nothing but the first objective counts, no exchange is ever called for. */
  private boolean isConstrained() {
    Encoding<?> encoding = worker.encoding();
    boolean constrained = !encoding.hubsDecideSecond();
    for (int layer = 0; layer < genome.layers(); layer++) {
      constrained |= encoding.capacity(layer, genome.hubOf[layer][0]) < Double.POSITIVE_INFINITY;
    }
    return constrained;
  }

  /** Goes round the nodes until a whole round has gained nothing. Returns whether any did. */
  private boolean sweep(int[] places, boolean exchange) {
    boolean improved = false;
    int idle = 0;
    for (int turn = 0; idle < places.length && !isSpent(); turn++) {
      if (improveNode(places[turn % places.length], exchange)) {
        improved = true;
        idle = 0;
      }
      idle++;
    }
    return improved;
  }

  private boolean improveNode(int place, boolean exchange) {
    int layer = place / genome.nodes();
    int node = place % genome.nodes();
    int start = genome.hubOf[layer][node];
    int best = start;
    for (int hub : neighbourhood.hubsFor(layer, node)) {
      if (hub != start && !isSpent()) {
        state.move(layer, node, hub);
        Score trial = worker.evaluate();
        boolean blocked = trial.first() < score.first() || !score.feasible();
        if (accept(trial) || (exchange && blocked && makeRoom(layer, node, best))) {
          best = hub;
        }
      }
    }
    state.move(layer, node, best);
    return best != start;
  }

  /** Tries to send another node from the newcomer's hub to the hub that the newcomer left. */
  private boolean makeRoom(int layer, int newcomer, int left) {
    int hub = genome.hubOf[layer][newcomer];
    int offset = worker.random().nextInt(genome.nodes());
    int tried = 0;
    for (int step = 0; step < genome.nodes() && tried < MOST_EXCHANGES && !isSpent(); step++) {
      int node = (offset + step) % genome.nodes();
      if (genome.hubOf[layer][node] == hub
          && node != hub
          && node != newcomer
          && worker.encoding().reaches(layer, node, left)) {
        tried++;
        state.move(layer, node, left);
        if (accept(worker.evaluate())) {
          return true;
        }
        state.move(layer, node, hub);
      }
    }
    return false;
  }

  private boolean improveTraits() {
    int[] start = genome.trait.clone();
    int[] best = start;
    boolean tried = false;
    boolean improved = false;
    for (int[] trait : worker.encoding().traitMoves(genome)) {
      if (!isSpent()) {
        tried = true;
        state.retune(trait, genome.limit);
        if (accept(worker.evaluate())) {
          best = trait;
          improved = true;
        }
      }
    }
    if (tried) {
      state.retune(best, genome.limit);
    }
    return improved;
  }

  private boolean accept(Score trial) {
    boolean better = aim.prefers(trial, score);
    if (better) {
      score = trial;
    }
    return better;
  }

  private boolean isSpent() {
    return worker.isSpent() || worker.evaluations() >= lastEvaluation;
  }
}
