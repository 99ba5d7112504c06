package org.hubcover.engine.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.engine.Shard;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Stretch;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.models.Method;
import org.hubcover.models.Run;

/**
 * Runs one part of a method's work. The part knows only its own designs, so its steps and bounds
 * are not kept. It gets no known steps either, so that all parts start from the same problem: a
 * checkpoint keeps only its bookmark.
 */
final class WorkShard {
  private WorkShard() {}

  static <D> Answer<D> run(
      Job<D> job, WatchedRun<D> attempt, Shard shard, Function<Run<D>, Front<D>> work) {
    Method<D> method = attempt.method();

    attempt.withholdSteps();
    Run<D> run = job.run.withPart(shard.index() - 1, shard.count());
    Front<D> found = work.apply(run);
    // As for a stretch, complete means that the shard is.
    Ending ending = found.ending() == Ending.STOPPED ? Ending.STOPPED : Ending.COMPLETE;
    return attempt.answer(
        run,
        new Front<>(found.points(), ending, List.of(), found.resolution()),
        Optional.of(Stretch.ofWork(shard, method.splitsWork().orElseThrow())),
        Optional.empty());
  }
}
