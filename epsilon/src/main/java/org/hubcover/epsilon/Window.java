package org.hubcover.epsilon;

/**
 * The stretch of a front that is asked for, as hard limits on the second objective.
 *
 * @param floor points below it are left out. It limits no design, so proofs hold for the whole
 *     front
 * @param ceiling no design may exceed it
 */
public record Window(double floor, double ceiling) {
  /** The whole front. */
  public static final Window ALL = upTo(Double.POSITIVE_INFINITY);

  /** Checks that both limits are numbers. */
  public Window {
    if (Double.isNaN(floor) || Double.isNaN(ceiling)) {
      throw new IllegalArgumentException("A window's limits must be numbers.");
    }
  }

  /** Returns the window of every point within a hard limit. */
  public static Window upTo(double ceiling) {
    return new Window(Double.NEGATIVE_INFINITY, ceiling);
  }

  /** Returns whether a second objective lies in this window. */
  public boolean contains(double second) {
    return floor <= second && second <= ceiling;
  }
}
