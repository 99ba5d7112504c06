package org.hubcover.models;

/** The one rule by which a value meets a user's radius, capacity, budget or time bound. */
public final class Limits {
  private static final double ALLOWANCE = 1e-9;

  private Limits() {}

  /** Returns the hard limit for a user's limit: one part in a billion more. */
  public static double hard(double limit) {
    return limit * (limit < 0 ? 1 - ALLOWANCE : 1 + ALLOWANCE);
  }

  /** Returns whether a value meets a user's limit. */
  public static boolean meets(double value, double limit) {
    return value <= hard(limit);
  }
}
