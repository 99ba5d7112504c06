package org.hubcover.models;

/**
 * An objective as users know it. Points hold every objective as one to minimise, so a maximised one
 * is negated there.
 *
 * @param name its column in results, such as {@code flow}
 * @param maximised whether more is better
 */
public record Objective(String name, boolean maximised) {
  /** Covered flow. */
  public static final Objective FLOW = new Objective("flow", true);

  /** Money. */
  public static final Objective COST = new Objective("cost", false);

  /** Waiting or delivery time. */
  public static final Objective TIME = new Objective("time", false);

  /** Turns a point's value into the one that users know, or back. */
  public double signed(double value) {
    // Adding zero turns -0.0 into 0.0.
    return (maximised ? -value : value) + 0.0;
  }
}
