package org.hubcover.heuristics.internal.design;

import static org.hubcover.heuristics.internal.design.HubMove.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Brings one layer's hubs into line with the rules. Candidates, required hubs and the number of
 * hubs always hold afterwards. Quotas and the budget hold if a short walk gets there: each step
 * mends one broken rule, by the move that breaks least else (Minton's min-conflicts).
 */
final class SiteRepair {
  /** How many sites a step considers opening. */
  private static final int SAMPLE = 8;

  private static final int SPARE_STEPS = 6;

  private final Encoding<?> encoding;
  private final Genome genome;
  private final int layer;
  private final LayerSites sites;
  private final RandomGenerator random;

  SiteRepair(Encoding<?> encoding, Genome genome, int layer, RandomGenerator random) {
    this.encoding = encoding;
    this.genome = genome;
    this.layer = layer;
    this.random = random;
    sites = encoding.sites(layer);
  }

  /** Meets candidates, required hubs and the number of hubs, and returns that number. */
  int fitCount() {
    for (int hub : genome.hubs(layer)) {
      if (!sites.isCandidate(hub)) {
        apply(hub, NONE);
      }
    }
    for (int hub : sites.required()) {
      apply(NONE, hub);
    }
    int count = genome.hubs(layer).length;
    if (count > sites.most()) {
      int[] spare = byContinuity(sites.closable(genome.hubs(layer)));
      for (int place = spare.length - 1; count > sites.most(); count--) {
        apply(spare[place--], NONE);
      }
    } else if (count < sites.fewest()) {
      int[] closed = byContinuity(closed(sites.candidates()));
      for (int place = 0; count < sites.fewest(); count++) {
        apply(NONE, closed[place++]);
      }
    }
    return count;
  }

  /** Works towards the quotas and the budget, and keeps what {@link #fitCount} met. */
  void mend() {
    if (!sites.quotas().isEmpty() || encoding.hasBudget(layer)) {
      int steps = SPARE_STEPS + 2 * genome.hubs(layer).length;
      while (steps > 0 && new Step().take()) {
        steps--;
      }
    }
  }

  private void apply(int closed, int opened) {
    new HubMove(closed, opened, layer, layer).apply(encoding, genome, false);
  }

  private int[] closed(int[] nodes) {
    return Arrays.stream(nodes).filter(node -> !genome.isHub(layer, node)).toArray();
  }

  /** Sorts by {@link #continuity}, the highest first, and at random among equals. */
  private int[] byContinuity(int[] nodes) {
    return Arrays.stream(RandomChoices.shuffle(nodes, random))
        .boxed()
        .sorted(Comparator.comparingInt(node -> -continuity(node)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Periods that share hubs save opening and closing them. The one before is repaired already. */
  private int continuity(int node) {
    if (node == NONE) {
      return 0;
    }
    boolean next =
        !encoding.sharesHubs() && layer + 1 < genome.layers() && genome.isHub(layer + 1, node);
    return (encoding.wasHub(genome, layer, node) ? 2 : 0) + (next ? 1 : 0);
  }

  /** One step of the walk, and the best move that it has seen. */
  private final class Step {
    private final int[] hubs = genome.hubs(layer);
    private final int[] tally = sites.tally(hubs);
    private final double spending = encoding.spending(genome, layer);
    private double leastFault = Double.POSITIVE_INFINITY;
    private int bestContinuity;
    private int bestClosed = NONE;
    private int bestOpened = NONE;

    /** Returns false if nothing is broken, or nothing more can be done. */
    boolean take() {
      int breaches = sites.breaches(tally);
      double overspending = encoding.overspending(layer, spending);
      if (breaches > 0) {
        // A move is made even if it breaks more, so that the walk leaves a dead end.
        considerMending(RandomChoices.oneOf(brokenQuotas(), random));
      } else if (overspending > 0) {
        leastFault = overspending;
        bestContinuity = Integer.MAX_VALUE;
        // A sample comes first, or every design would end at the same few cheap sites.
        consider(orNone(sites.closable(hubs)), orNone(sample(sites.candidates())));
        if (leastFault == overspending) {
          consider(sites.closable(hubs.clone()), closed(sites.candidates()));
        }
      }
      apply(bestClosed, bestOpened);
      return bestClosed != bestOpened;
    }

    private int[] brokenQuotas() {
      return IntStream.range(0, tally.length)
          .filter(quota -> sites.quotas().get(quota).breach(tally[quota]) > 0)
          .toArray();
    }

    private void considerMending(int index) {
      HubQuota quota = sites.quotas().get(index);
      int[] closable = sites.closable(hubs);
      if (tally[index] < quota.min()) {
        consider(orNone(outside(quota, closable)), sample(quota.members()));
      } else {
        consider(
            Arrays.stream(closable).filter(quota::contains).toArray(),
            orNone(sample(outside(quota, sites.candidates()))));
      }
    }

    private void consider(int[] closable, int[] openable) {
      for (int closed : RandomChoices.shuffle(closable, random)) {
        int left = count(closed, -1);
        for (int opened : openable) {
          int size = hubs.length - (closed == NONE ? 0 : 1) + (opened == NONE ? 0 : 1);
          if (closed != opened && size >= sites.fewest() && size <= sites.most()) {
            double spent = spending - outlay(closed) + outlay(opened);
            offer(closed, opened, left + count(opened, 1) + encoding.overspending(layer, spent));
            count(opened, -1);
          }
        }
        count(closed, 1);
      }
    }

    private void offer(int closed, int opened, double fault) {
      int continuity = continuity(opened) - continuity(closed);
      if (fault < leastFault || (fault == leastFault && continuity > bestContinuity)) {
        leastFault = fault;
        bestContinuity = continuity;
        bestClosed = closed;
        bestOpened = opened;
      }
    }

    /** Counts a hub in or out, and returns by how much the breaches grow. */
    private int count(int hub, int sign) {
      int growth = 0;
      if (hub != NONE) {
        for (int index : sites.quotasOf(hub)) {
          HubQuota quota = sites.quotas().get(index);
          growth += quota.breach(tally[index] + sign) - quota.breach(tally[index]);
          tally[index] += sign;
        }
      }
      return growth;
    }

    private double outlay(int hub) {
      return hub == NONE ? 0 : encoding.outlay(genome, layer, hub);
    }

    /** Returns a few of the nodes that are closed, and all that are hubs in a period beside. */
    private int[] sample(int[] nodes) {
      int[] closed = RandomChoices.shuffle(closed(nodes), random);
      return IntStream.range(0, closed.length)
          .filter(place -> place < SAMPLE || continuity(closed[place]) > 0)
          .map(place -> closed[place])
          .toArray();
    }
  }

  private static int[] outside(HubQuota quota, int[] nodes) {
    return Arrays.stream(nodes).filter(node -> !quota.contains(node)).toArray();
  }

  private static int[] orNone(int[] nodes) {
    int[] choices = Arrays.copyOf(nodes, nodes.length + 1);
    choices[nodes.length] = NONE;
    return choices;
  }
}
