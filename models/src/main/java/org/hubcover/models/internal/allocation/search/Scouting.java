package org.hubcover.models.internal.allocation.search;

import org.hubcover.models.Allocation;
import org.hubcover.models.internal.allocation.AllocationTask;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.HubExchange;
import org.hubcover.models.internal.allocation.Incumbent;
import org.hubcover.models.internal.allocation.Propagation;
import org.hubcover.models.internal.allocation.Reallocation;
import org.hubcover.models.internal.allocation.search.FoundDesigns.Design;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Local search for the designs that a search starts from. */
final class Scouting {
  /** The effort of {@link HubExchange} at each limit after the first. */
  private static final long EFFORT = 10_000_000;

  /** The first step down in time, and the least, as shares of the fastest design's. */
  private static final double FIRST_STEP = 0.15;

  private static final double LEAST_STEP = 1e-4;
  private static final int MOST_STEPS = 40;

  /** So many times that effort go to the neighbours of the designs. */
  private static final int PARTS = 30;

  private final FoundDesigns found;
  private final Domains all;
  private final Deadline deadline;

  Scouting(FoundDesigns found, Domains all, Deadline deadline) {
    this.found = found;
    this.all = all;
    this.deadline = deadline;
  }

  /** Looks for a cheap design within a limit, from one that is near it if there is any. */
  void at(double limit, @Nullable Design near) {
    AllocationTask task = found.task(limit);
    Domains domains = all.copy();
    if (!Propagation.narrow(task, domains)) {
      return;
    }
    Incumbent incumbent = new Incumbent(task, found::offer, Double.POSITIVE_INFINITY, false);
    HubExchange exchange = new HubExchange(task, domains, incumbent, deadline);
    if (near != null) {
      Reallocation.from(task, near.hubOf(), incumbent);
      exchange.from(Allocation.of(near.hubOf()).hubs(), EFFORT);
    } else {
      exchange.search();
    }
  }

  /** Explores the neighbours of the designs found. */
  void around() {
    long work = 1;
    for (int part = 0; part < PARTS && work > 0 && !deadline.isReached(); part++) {
      work = Neighbours.explore(found, EFFORT);
    }
  }

  /** Lowers the limit from the fastest design towards a floor, by shorter steps when it fails. */
  void downTo(double floor) {
    double step = FIRST_STEP;
    for (int count = 0;
        count < MOST_STEPS && step > LEAST_STEP && !found.all().isEmpty();
        count++) {
      Design fastest = found.all().get(0);
      if (fastest.time() <= floor || deadline.isReached()) {
        return;
      }
      double limit = Math.max(floor, fastest.time() * (1 - step));
      at(limit, fastest);
      step /= found.all().get(0).time() <= limit ? 1 : 3;
    }
  }
}
