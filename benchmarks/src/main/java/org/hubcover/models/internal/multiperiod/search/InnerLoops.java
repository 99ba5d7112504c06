package org.hubcover.models.internal.multiperiod.search;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.hubcover.instances.Instances;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.branching.HubSetVisitor;
import org.hubcover.models.internal.multiperiod.search.preprocessing.HubCosts;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairWeights;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.solver.Deadline;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The steps by which {@code search} judges a hub set, on seeded random sets of a case. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class InnerLoops {
  private static final int SETS = 256;

  @Param("../shared/cases/large/turkey81-p5.json")
  public String file;

  private final int[][] sets = new int[SETS][];
  private AllocationSubproblem subproblem;
  private LastHubBound lastHub;
  private Counter counter;
  private int next;

  @Setup
  public void read() {
    MultiPeriodInstance instance = (MultiPeriodInstance) Instances.read(Path.of(file));
    SearchTables tables = new SearchTables(instance, Deadline.none());
    SetPrices prices = new HubCosts(instance).staticPrices();
    subproblem = new AllocationSubproblem(instance, tables, Deadline.none());
    SplittableRandom random = new SplittableRandom(1);
    double best = 0;
    for (int at = 0; at < SETS; at++) {
      sets[at] = random.ints(0, instance.size()).distinct().limit(prices.hubs).sorted().toArray();
      best = Math.max(best, subproblem.best(0, sets[at]).flow());
    }
    counter = new Counter(best);
    PairCover cover = new PairCover(tables, prices.hubs, Deadline.none());
    PairWeights weights = tables.periods[0];
    lastHub =
        new LastHubBound(
            cover, prices, cover.byteSums(weights), weights.total, -1, Double.MAX_VALUE);
  }

  /** The bitset filter for every node as the last hub, against the best of the random sets. */
  @Benchmark
  public long filterEveryLastHub() {
    int[] hubs = nextSet();
    for (int depth = 0; depth < hubs.length - 1; depth++) {
      lastHub.place(depth, hubs[depth]);
    }
    lastHub.tryEach(0, 0, counter, subproblem);
    return counter.visits;
  }

  @Benchmark
  public double multipleAllocationFlow() {
    return subproblem.multipleFlow(0, nextSet());
  }

  @Benchmark
  public double boundBySpoke() {
    return subproblem.bound(0, nextSet(), Double.NEGATIVE_INFINITY);
  }

  @Benchmark
  public Object bestAllocation() {
    return subproblem.best(0, nextSet());
  }

  private int[] nextSet() {
    next = (next + 1) % SETS;
    return sets[next];
  }

  /** Counts the sets that pass the filter. */
  private static final class Counter implements HubSetVisitor<Counter> {
    private final double cutoff;
    long visits;

    Counter(double cutoff) {
      this.cutoff = cutoff;
    }

    @Override
    public double cutoff(double price) {
      return cutoff;
    }

    @Override
    public void visit(AllocationSubproblem subproblem, int[] hubs, double price) {
      visits++;
    }

    @Override
    public Counter fork() {
      return new Counter(cutoff);
    }

    @Override
    public void join(Counter fork) {
      visits += fork.visits;
    }
  }
}
