package org.hubcover.models.internal.multiperiod.search;

import java.util.ArrayList;
import java.util.List;

/** Hunts for one period's candidates: the sets whose bound clears that period's bar. */
final class Shortlist implements Hunt<Shortlist> {
  final List<Candidate> candidates = new ArrayList<>();

  private final int period;
  private final Bar bar;
  private final PeriodCap cap;
  private final double noise;
  private final long room;

  /** Starts an empty list, which may grow to {@code room} candidates. */
  Shortlist(int period, Bar bar, PeriodCap cap, double noise, long room) {
    this.period = period;
    this.bar = bar;
    this.cap = cap;
    this.noise = noise;
    this.room = room;
  }

  @Override
  public double need(double price) {
    return bar.need(price);
  }

  @Override
  public void visit(Appraiser appraiser, int[] hubs, double price) {
    double need = need(price);
    double most = cap.within(price) + noise;
    double bound = most > need ? Math.min(most, appraiser.bound(period, hubs, need)) : most;
    if (bound > need) {
      candidates.add(new Candidate(hubs, bound));
    }
  }

  @Override
  public Shortlist fork() {
    return new Shortlist(period, bar, cap, noise, room);
  }

  @Override
  public void join(Shortlist fork) {
    candidates.addAll(fork.candidates);
    if (candidates.size() > room) {
      throw Stop.forMemory("the hub sets that may matter where hubs change");
    }
  }
}
