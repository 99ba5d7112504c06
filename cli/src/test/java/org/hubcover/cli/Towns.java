package org.hubcover.cli;

import java.util.List;
import java.util.stream.Stream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;

/**
 * Four towns on a line, with one hub in each of two periods. Alone, Ash covers 23 in a period and
 * costs 10 to open, Birch 50 for 30, Cedar 54 for 50, and Elm 29 for 20. Closing costs 5.
 */
public final class Towns {
  static final Period YEAR =
      new Period(
          1,
          Matrix.of(4, (from, to) -> 5 + from),
          Vector.of(10, 30, 50, 20),
          Vector.of(5, 5, 5, 5));
  public static final MultiPeriodInstance PLAIN = named("Ash", "Birch", "Cedar", "Elm");

  private Towns() {}

  static MultiPeriodInstance named(String... names) {
    return new MultiPeriodInstance(
        "towns",
        Stream.of(names).map(Node::named).toList(),
        Matrix.of(4, (from, to) -> 10 * Math.abs(from - to)),
        0.5,
        20,
        Allocation.SINGLE,
        List.of(YEAR, YEAR));
  }
}
