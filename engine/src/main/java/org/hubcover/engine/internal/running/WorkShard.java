package org.hubcover.engine.internal.running;

import java.util.List;
import java.util.Optional;
import org.hubcover.engine.Shard;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Stretch;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.models.Method;
import org.hubcover.models.Run;

/**
 * Runs one part of a method's work. The part knows only its own designs, so its steps and bounds
 * are not kept. It gets no known steps either, so that all parts start from the same problem.
 */
final class WorkShard {
  private WorkShard() {}

  static <D> Answer<D> run(Job<D> job, WatchedRun<D> attempt, Shard shard, boolean hasCheckpoint) {
    Method<D> method = attempt.method();
    if (hasCheckpoint) {
      job.warn(
          "A shard of "
              + method.name()
              + " is proven only by the merge, so it does not use the checkpoint. For shorter runs, take more shards.");
    }
    attempt.withholdSteps();
    Run<D> run = job.run.withPart(shard.index() - 1, shard.count());
    Front<D> found =
        attempt.watch(run, method::pareto).orElseGet(() -> attempt.salvage(run, List::of));
    // As for a stretch, complete means that the shard is.
    Ending ending = found.ending() == Ending.STOPPED ? Ending.STOPPED : Ending.COMPLETE;
    return attempt.answer(
        run,
        new Front<>(found.points(), ending, List.of(), found.resolution()),
        Optional.of(Stretch.ofWork(shard, method.splitsWork().orElseThrow())),
        Optional.empty());
  }
}
