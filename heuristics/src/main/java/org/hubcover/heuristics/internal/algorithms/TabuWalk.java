package org.hubcover.heuristics.internal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.HubMove;
import org.hubcover.heuristics.internal.design.Repair;
import org.hubcover.heuristics.internal.search.Aim;
import org.hubcover.heuristics.internal.search.Candidate;
import org.hubcover.heuristics.internal.search.Descent;
import org.hubcover.heuristics.internal.search.Search;
import org.hubcover.heuristics.internal.search.Worker;
import org.jspecify.annotations.Nullable;

/** One walk of {@link Tabu}, with its short-term and long-term memory. */
final class TabuWalk {
  private static final int MOST_NEIGHBOURS = 200;
  private static final int MOST_EFFORT = 5000;
  private static final int SHORTLIST = 6;

  /** Steps without a new best before a restart. */
  private static final int PATIENCE = 8;

  /** What a breach costs when neighbours are ranked by their greedy allocation. */
  private static final double BREACH_PRICE = 1;

  private record Neighbour(HubMove move, Candidate candidate) {}

  private final Search search;
  private final Encoding<?> encoding;
  private final boolean wholeFront;
  private final int[] tabuUntil;
  private final int[] stepsAsHub;
  private Aim aim = new Aim(1, 0, Double.POSITIVE_INFINITY);
  private @Nullable Candidate current;
  private @Nullable Candidate best;
  private int step;
  private int lastGain;

  TabuWalk(Search search, boolean wholeFront) {
    this.search = search;
    this.wholeFront = wholeFront;
    encoding = search.encoding();
    tabuUntil = new int[encoding.nodes()];
    stepsAsHub = new int[encoding.nodes()];
  }

  TabuWalk advance(Worker worker) {
    do {
      if (current == null || best == null || step - lastGain > (wholeFront ? 2 : PATIENCE)) {
        restart(worker);
      } else {
        takeStep(current, best, worker);
      }
    } while (!worker.isSpent() && worker.evaluations() < effort());
    return this;
  }

  /** Returns the evaluations for one descent, which are also the least for one job. */
  private long effort() {
    return Math.min(MOST_EFFORT, 5 * search.polishAllowance() + MOST_NEIGHBOURS / 10);
  }

  /** Diversifies: starts from a design of the archive shaken up, or from hubs seldom used. */
  private void restart(Worker worker) {
    List<Candidate> archive = search.archive().members();
    Candidate start;
    if (archive.isEmpty()) {
      start = worker.developRandom();
      aim = search.compass().best(start.score());
    } else {
      Candidate leader = archive.get(archive.size() - 1);
      aim =
          wholeFront
              ? search.compass().anywhere(leader.score(), worker.random())
              : search.compass().best(leader.score());
      leader = Ranking.best(archive, aim);
      boolean afresh = worker.random().nextInt(wholeFront ? 5 : 2) == 0;
      Genome shaken = search.operators().mutate(leader.genome(), worker.random());
      start = worker.develop(afresh ? seldomUsedHubs(leader.genome(), worker) : shaken, aim);
    }
    current = start;
    best = start;
    lastGain = step;
    Arrays.fill(tabuUntil, 0);
  }

  private Genome seldomUsedHubs(Genome model, Worker worker) {
    Genome genome = new Genome(model.layers(), model.nodes());
    int[] candidates = encoding.sites(0).candidates();
    for (int count = model.hubs(0).length; count > 0; count--) {
      int one = candidates[worker.random().nextInt(candidates.length)];
      int other = candidates[worker.random().nextInt(candidates.length)];
      int hub = stepsAsHub[one] <= stepsAsHub[other] ? one : other;
      genome.hubOf[0][hub] = hub;
    }
    return genome;
  }

  private void takeStep(Candidate from, Candidate record, Worker worker) {
    step++;
    Neighbour chosen = null;
    int tried = 0;
    for (Neighbour neighbour : rankedNeighbours(from.genome(), worker)) {
      // Aspiration: a tabu move is allowed if it beats the best design of this walk.
      if (isTabu(neighbour.move()) && !aim.prefers(neighbour.candidate().score(), record.score())) {
        continue;
      }
      if (tried++ == SHORTLIST || worker.isSpent()) {
        break;
      }
      Candidate improved = descend(neighbour.candidate(), worker);
      if (chosen == null || aim.prefers(improved.score(), chosen.candidate().score())) {
        chosen = new Neighbour(neighbour.move(), improved);
      }
    }
    if (chosen == null) {
      // Rules may fix every hub, and then the allocation is all that is left to search.
      if (encoding.isPlanned()) {
        moveTo(AllocationTabu.improve(from, aim, worker, 2 * effort()), record);
      }
      return;
    }
    Candidate next = chosen.candidate();
    if (aim.prefers(next.score(), from.score())) {
      next = AllocationTabu.improve(next, aim, worker, 2 * effort());
    }
    remember(chosen.move(), next.genome(), worker);
    moveTo(next, record);
  }

  private void moveTo(Candidate next, Candidate record) {
    current = next;
    if (aim.prefers(next.score(), record.score())) {
      best = next;
      lastGain = step;
    }
  }

  private List<Neighbour> rankedNeighbours(Genome genome, Worker worker) {
    int hubs = genome.hubs(0).length;
    int draws = 2 * (hubs + 1) * (genome.nodes() - hubs + 1) * genome.layers();
    Set<HubMove> moves = new LinkedHashSet<>();
    for (int draw = 0; draw < draws && moves.size() < Math.min(MOST_NEIGHBOURS, effort()); draw++) {
      moves.add(HubMove.draw(encoding, genome, worker.random()));
    }
    List<Neighbour> neighbours = new ArrayList<>();
    for (HubMove move : moves) {
      if (!worker.isSpent()) {
        Genome changed = genome.copy();
        move.apply(encoding, changed, false);
        Repair.apply(encoding, changed, worker.random());
        // Where the rules undid the move, the walk would stand still and not leave its optimum.
        if (encoding.isPlanned() && changed.hasHubsOf(genome)) {
          continue;
        }
        changed.limit = aim.limit();
        neighbours.add(new Neighbour(move, new Candidate(changed, worker.load(changed))));
      }
    }
    // Local search cannot mend a second objective that the hubs decide, so its limit is hard.
    double price = encoding.hubsDecideSecond() ? 100 * BREACH_PRICE : BREACH_PRICE;
    neighbours.sort(Comparator.comparingDouble(n -> aim.softValue(n.candidate().score(), price)));
    return neighbours;
  }

  private Candidate descend(Candidate start, Worker worker) {
    Genome genome = start.genome().copy();
    Descent descent = new Descent(worker, worker.load(genome), aim, effort());
    descent.improveAll();
    return new Candidate(genome, descent.score());
  }

  private boolean isTabu(HubMove move) {
    return (move.opened() != HubMove.NONE && tabuUntil[move.opened()] >= step)
        || (move.closed() != HubMove.NONE && tabuUntil[move.closed()] >= step);
  }

  /** A closed hub stays closed for up to n/3 steps, the paper's list size; a new one stays open. */
  private void remember(HubMove move, Genome genome, Worker worker) {
    int[] hubs = genome.hubs(0);
    if (move.closed() != HubMove.NONE) {
      tabuUntil[move.closed()] = step + 1 + worker.random().nextInt(1 + genome.nodes() / 3);
    }
    if (move.opened() != HubMove.NONE) {
      tabuUntil[move.opened()] = step + worker.random().nextInt(1 + hubs.length / 2);
    }
    for (int hub : hubs) {
      stepsAsHub[hub]++;
    }
  }
}
