package org.hubcover.engine.internal.results;

import java.util.Optional;
import org.hubcover.engine.Gap;
import org.hubcover.models.Run;

/**
 * How much of the front a run was to find, and how closely.
 *
 * @param gap the share by which it may fall short, or 0 for a proof
 * @param wholeFront false for one design or a sample
 * @param claimed the gap that a saved result says it has
 */
public record RunAim(double gap, boolean wholeFront, Optional<Gap> claimed) {
  static final RunAim PROOF = new RunAim(0, true, Optional.empty());

  public static RunAim of(Run<?> run) {
    return new RunAim(run.gap(), run.points().isEmpty(), Optional.empty());
  }

  RunAim unclaimed() {
    return new RunAim(gap, wholeFront, Optional.empty());
  }

  RunAim ofSample() {
    return new RunAim(gap, false, Optional.empty());
  }
}
