package org.hubcover.models.internal;

import java.util.List;
import java.util.Optional;
import org.hubcover.epsilon.BiObjectiveProblem;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.solver.Deadline;
import org.jspecify.annotations.Nullable;

/** Stages that several stretches use in turn. Closing this leaves them open for the others. */
record SharedStages<D>(BiObjectiveProblem<D> stages) implements BiObjectiveProblem<D> {
  @Override
  public Outcome<D> minimizeFirst(double secondLimit, Deadline deadline) {
    return stages.minimizeFirst(secondLimit, deadline);
  }

  @Override
  public Outcome<D> minimizeSecond(double firstLimit, @Nullable Point<D> start, Deadline deadline) {
    return stages.minimizeSecond(firstLimit, start, deadline);
  }

  @Override
  public double leastSecond() {
    return stages.leastSecond();
  }

  @Override
  public Tolerance tolerance() {
    return stages.tolerance();
  }

  @Override
  public Tolerance firstTolerance() {
    return stages.firstTolerance();
  }

  @Override
  public Optional<Resolution> resolution(List<Point<D>> points) {
    return stages.resolution(points);
  }
}
