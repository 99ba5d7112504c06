package org.hubcover.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubcover.engine.Gap;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.solver.spi.Tolerances;

/** Holds a front against the gap that was asked for. */
public final class GapAudit {
  private final RunAim aim;
  private final boolean wholeFront;
  private final double ceiling;

  public GapAudit(Heading heading, RunAim aim, double ceiling) {
    this.aim = aim;
    this.ceiling = ceiling;
    wholeFront = aim.wholeFront() && heading.hasSecond();
  }

  /**
   * Returns a front that counts as stopped unless its bounds show the gap.
   *
   * @param mayFinish whether a stopped one counts as done if they do
   */
  public <D> Front<D> settled(Front<D> front, boolean mayFinish) {
    if (aim.gap() == 0 || isProof(front) || (front.ending() == Ending.STOPPED && !mayFinish)) {
      return front;
    }
    Ending ending = shows(front, new Gap(aim.gap(), wholeFront)) ? Ending.PARTIAL : Ending.STOPPED;
    return new Front<>(front.points(), ending, front.bounds(), front.resolution());
  }

  /** Returns the whole front's gap if that was the aim and the bounds tell, or else the points'. */
  Optional<Gap> gap(Front<?> front) {
    if (front.bounds().isEmpty() || beatsItsBounds(front)) {
      return Optional.empty();
    }
    GapMeter meter = new GapMeter(front, ceiling);
    return wholeFront ? meter.ofWholeFront().or(meter::ofListedPoints) : meter.ofListedPoints();
  }

  /** Returns what is wrong with what a result says of its gap. */
  List<String> faults(Front<?> front) {
    List<String> faults = new ArrayList<>();
    if ((aim.gap() > 0 || aim.claimed().isPresent()) && beatsItsBounds(front)) {
      faults.add("one of its designs is better than its bounds allow");
    } else if (aim.gap() > 0 && front.complete() && !isProof(front)) {
      faults.add("it is called complete, but has points that are not proven");
    } else if (settled(front, false).ending() != front.ending()) {
      faults.add("it is not marked as stopped, but its bounds do not show the gap asked for");
    } else if (aim.claimed().filter(claimed -> !shows(front, claimed)).isPresent()) {
      faults.add("its bounds do not show the gap that it gives");
    }
    return faults;
  }

  /** A method that proves all that was asked needs no bounds. */
  private boolean isProof(Front<?> front) {
    boolean exactSample =
        front.ending() == Ending.PARTIAL
            && !wholeFront
            && !front.points().isEmpty()
            && front.bounds().isEmpty();
    return (front.complete() || exactSample)
        && front.points().stream().allMatch(point -> point.proven() || point.open());
  }

  private boolean shows(Front<?> front, Gap wanted) {
    return gap(front)
        .filter(found -> found.wholeFront() || !wanted.wholeFront())
        .filter(found -> found.share() <= wanted.share() + Tolerances.TEN_DIGITS)
        .isPresent();
  }

  private static boolean beatsItsBounds(Front<?> front) {
    return front.points().stream()
        .anyMatch(point -> front.bounds().stream().anyMatch(bound -> beats(point, bound)));
  }

  private static boolean beats(Point<?> point, Bound bound) {
    return point.second() <= Tolerance.ROUNDING.below(bound.limit())
        && Tolerance.SOLVER.above(point.first()) < bound.first();
  }
}
