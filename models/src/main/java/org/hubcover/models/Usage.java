package org.hubcover.models;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one layer of a design spends and carries, beside its limits.
 *
 * @param spending what its hubs cost, if the model has periods
 * @param loads what each hub carries, if the model tells
 */
public record Usage(Optional<Spending> spending, List<Load> loads) {
  /**
   * The money that one period takes.
   *
   * @param opening for the hubs that open
   * @param closing for the hubs that close
   * @param operating for all that are open
   * @param budget the most that the three may come to
   */
  public record Spending(double opening, double closing, double operating, OptionalDouble budget) {
    /** Returns the sum of the three. */
    public double total() {
      return opening + closing + operating;
    }
  }

  /**
   * The flow that counts against one capacity of a hub.
   *
   * @param hub its index in node order
   * @param label which capacity, such as {@code central}, or empty for the hub's own
   * @param flow the amount
   * @param capacity the limit on it
   */
  public record Load(int hub, String label, double flow, OptionalDouble capacity) {}

  /** Copies the list. */
  public Usage {
    loads = List.copyOf(loads);
  }
}
