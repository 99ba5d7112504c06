package org.hubcover.engine.internal.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.engine.Shard;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;

/** The shards in some results, split by split. Those of two splits never add up. */
final class Splits {
  private static final int MOST_SHARDS_NAMED = 20;

  /** One way to cut a front: by a method's split of its work, or else by range. */
  record ShardSplit(Optional<String> work, int count) {
    static ShardSplit of(Stretch stretch) {
      return new ShardSplit(stretch.work(), stretch.shard().count());
    }

    boolean isIn(Answer<?> result) {
      return shards(result).map(ShardSplit::of).anyMatch(this::equals);
    }
  }

  private final List<ShardSplit> splits;
  private final List<Stretch> finished;

  Splits(List<? extends Answer<?>> results) {
    splits = results.stream().flatMap(Splits::shards).map(ShardSplit::of).distinct().toList();
    finished = results.stream().flatMap(Splits::finished).distinct().toList();
  }

  boolean isEmpty() {
    return splits.isEmpty();
  }

  /** Returns the splits whose shards are all there and finished, and leave no gap. */
  List<ShardSplit> whole() {
    return splits.stream()
        .filter(split -> missing(split).findAny().isEmpty())
        .filter(split -> split.work().isPresent() || leavesNoGap(split))
        .toList();
  }

  /** Returns the first few shards of each split that are absent or unfinished. */
  List<Shard> missing() {
    return splits.stream()
        .flatMap(split -> missing(split).limit(MOST_SHARDS_NAMED))
        .distinct()
        .toList();
  }

  private Stream<Shard> missing(ShardSplit split) {
    List<Shard> done = finishedOf(split).map(Stretch::shard).toList();
    return IntStream.rangeClosed(1, split.count())
        .mapToObj(index -> new Shard(index, split.count()))
        .filter(shard -> !done.contains(shard));
  }

  /** Returns the finished shards of work, which a later merge can still add up. */
  List<Stretch> finishedWork() {
    return finished.stream().filter(stretch -> stretch.work().isPresent()).toList();
  }

  /** Returns a sentence on the splits, if there are several. */
  Optional<String> mixture(String second) {
    return splits.size() < 2
        ? Optional.empty()
        : Optional.of(
            splits.stream()
                .map(split -> split.count() + " by " + split.work().orElse("range of " + second))
                .collect(
                    Collectors.joining(
                        ", and ", "The shards are of splits that do not add up: ", ".")));
  }

  private boolean leavesNoGap(ShardSplit split) {
    double covered = Double.NEGATIVE_INFINITY;
    for (Window window :
        finishedOf(split)
            .map(Stretch::window)
            .sorted(Comparator.comparingDouble(Window::floor))
            .toList()) {
      if (window.floor() > Tolerance.ROUNDING.above(covered)) {
        return false;
      }
      covered = Math.max(covered, window.ceiling());
    }
    return true;
  }

  private Stream<Stretch> finishedOf(ShardSplit split) {
    return finished.stream().filter(stretch -> ShardSplit.of(stretch).equals(split));
  }

  private static Stream<Stretch> shards(Answer<?> result) {
    return Stream.concat(result.stretch().stream(), result.mergedShards().stream());
  }

  private static Stream<Stretch> finished(Answer<?> result) {
    return result.front().complete() ? shards(result) : result.mergedShards().stream();
  }
}
