package org.hubcover.epsilon.internal.segments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hubcover.epsilon.Point;
import org.hubcover.solver.Solution;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.spi.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * Copies of the whole model, which search several zones at once. A search's place in its batch
 * decides which copy runs it, so a solver that keeps anything between solves sees the same series
 * on any number of threads.
 */
final class SearchLanes implements AutoCloseable {
  /** The least weighted sum within a limit on each objective. */
  record Query(
      Weighting sum, double firstLimit, double secondLimit, @Nullable Point<Placement> start) {}

  /** A solver's answer, and the design in it, if it has one. */
  record Reply(Solution solution, @Nullable Point<Placement> found) {}

  private final Supplier<WeightedModel> copies;
  private final SolveOptions options;
  private final List<WeightedModel> models = new ArrayList<>();
  private final List<Slice> excluded = new ArrayList<>();
  private final WorkerPool<SearchLanes> workers;

  /** Searches at once share the options' threads, and each has one. */
  SearchLanes(Supplier<WeightedModel> copies, SolveOptions options, int most) {
    this.copies = copies;
    this.options = most > 1 ? options.withThreads(1) : options;
    workers = new WorkerPool<>(options.threads(), () -> this);
  }

  List<Reply> ask(List<Query> queries) {
    while (models.size() < queries.size()) {
      WeightedModel model = copies.get();
      models.add(model);
      excluded.forEach(model::exclude);
    }
    Reply[] replies = new Reply[queries.size()];
    workers.run(replies.length, (lanes, k) -> replies[k] = ask(models.get(k), queries.get(k)));
    return List.of(replies);
  }

  /** Rules a slice out of every later search, unless it is out already or no rows can. */
  boolean exclude(Slice slice) {
    return !excluded.contains(slice)
        && models.stream().allMatch(model -> model.exclude(slice))
        && excluded.add(slice);
  }

  boolean excludesAny() {
    return !excluded.isEmpty();
  }

  @Override
  public void close() {
    workers.close();
    models.forEach(WeightedModel::close);
  }

  private Reply ask(WeightedModel model, Query query) {
    Point<Placement> start = query.start;
    Solution solution =
        model.minimize(
            query.sum,
            query.firstLimit,
            query.secondLimit,
            start == null ? options : options.withStart(model.start(start.design())));
    return new Reply(
        solution,
        solution.hasValues() ? model.point(solution, new Slice(model.integers(solution))) : null);
  }
}
