package org.hubcover.models.internal.multiperiod.search;

import java.nio.file.Path;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.hubcover.instances.Instances;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.internal.multiperiod.search.allocation.AllocationSubproblem;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairCover;
import org.hubcover.models.internal.multiperiod.search.preprocessing.PairScale;
import org.hubcover.models.internal.multiperiod.search.preprocessing.SearchTables;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;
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
  private PairCover cover;
  private PairScale scale;
  private double best;
  private int next;

  @Setup
  public void read() {
    MultiPeriodInstance instance = (MultiPeriodInstance) Instances.read(Path.of(file));
    SearchTables tables = new SearchTables(instance, Deadline.none());
    int hubs = instance.periods().get(0).hubs();
    subproblem = new AllocationSubproblem(instance, tables, Deadline.none());
    SplittableRandom random = new SplittableRandom(1);

    for (int at = 0; at < SETS; at++) {
      sets[at] = random.ints(0, instance.size()).distinct().limit(hubs).sorted().toArray();
      best = Math.max(best, Objects.requireNonNull(subproblem.best(0, sets[at])).flow());
    }
    cover = new PairCover(tables, hubs, Deadline.none());
    scale = cover.scale(tables.periods[0]);
  }

  /** The bitset bound, against the best of the random sets. */
  @Benchmark
  public double boundByPairs() {
    return scale.flowAtMost(cover.of(nextSet()), best);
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
  public @Nullable Object bestAllocation() {
    return subproblem.best(0, nextSet());
  }

  private int[] nextSet() {
    next = (next + 1) % SETS;
    return sets[next];
  }
}
