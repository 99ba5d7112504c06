package org.hubcover.heuristics.internal.design;

import org.hubcover.models.Limits;

/**
 * Evaluates one genome incrementally, for one thread. What it reports depends only on the calls
 * since the last {@link #load}, so that rounding does not depend on which thread ran what before.
 */
public abstract class State {
  private static final double MOST_CANCELLATION = 100;

  protected Genome genome = new Genome(0, 0);
  private final Encoding<?> encoding;
  private double largestFirst;

  /** How many hubs the quotas lack or have in excess. */
  private int breaches;

  /** How many nodes are at a hub that they may not use. */
  private int strays;

  protected State(Encoding<?> encoding) {
    this.encoding = encoding;
  }

  /** Evaluates a repaired genome from scratch. Later calls change that genome in place. */
  public final void load(Genome loaded) {
    genome = loaded;
    largestFirst = 0;
    countSiteFaults();
    rebuild();
  }

  public final Genome genome() {
    return genome;
  }

  /** Allocates a node that is no hub to an open hub. */
  public final void move(int layer, int node, int hub) {
    int from = genome.hubOf[layer][node];
    if (from != hub) {
      genome.hubOf[layer][node] = hub;
      strays += stray(node, hub) - stray(node, from);
      moved(layer, node, from, hub);
    }
  }

  /** Replaces the traits and the limit, and keeps the allocation. */
  public final void retune(int[] trait, double limit) {
    System.arraycopy(trait, 0, genome.trait, 0, trait.length);
    genome.limit = limit;
    retuned();
  }

  public final Score score() {
    Score score = measure();
    tracked(score.first());
    // A running sum that once held a huge term, such as a forbidden link, has lost its digits.
    if (largestFirst > MOST_CANCELLATION * Math.abs(score.first())) {
      load(genome);
      score = measure();
    }
    if (breaches == 0 && strays == 0) {
      return score;
    }
    double violation = score.violation() + breaches + (double) strays / genome.nodes();
    return new Score(score.first(), score.second(), violation, score.strain());
  }

  /** Scores by the model's own rules. The site rules are judged here, for all models. */
  protected abstract Score measure();

  protected abstract void rebuild();

  /** Updates the sums after a move, which the genome already shows. */
  protected abstract void moved(int layer, int node, int from, int to);

  protected abstract void retuned();

  /** Notes a term that enters or leaves the first objective's running sum, and returns it. */
  protected final double tracked(double term) {
    largestFirst = Math.max(largestFirst, Math.abs(term));
    return term;
  }

  /** Returns by how much a value breaks a limit of the model, or zero if it meets it. */
  protected static double overrun(double value, double limit) {
    return Limits.meets(value, limit) ? 0 : value - limit;
  }

  private void countSiteFaults() {
    breaches = 0;
    strays = 0;
    for (int layer = 0; layer < genome.layers() && encoding.isPlanned(); layer++) {
      LayerSites sites = encoding.sites(layer);
      breaches += sites.breaches(sites.tally(genome.hubs(layer)));
      for (int node = 0; node < genome.nodes(); node++) {
        strays += stray(node, genome.hubOf[layer][node]);
      }
    }
  }

  /** Where only the hubs matter, the quotas see that each node has one that it may use. */
  private int stray(int node, int hub) {
    return encoding.allows(node, hub) || !encoding.allocates() ? 0 : 1;
  }
}
